"""Roofs over a base of 1x1 cell, made to be scaled and to wear a texture that repeats."""

from collections.abc import Sequence

import numpy as np

from ..fields import Field, length, unit
from .mesh import Mesh, Place


def _cover(mesh: Mesh, rings: Sequence[Field], repeats: Place) -> None:
    """Joins rings as `Mesh.skin` does. The texture runs up each slope, `repeats` times a unit."""
    for side in range(len(rings[0])):
        climbed = 0.0
        for lower, upper in zip(rings, rings[1:]):
            corners = np.array([lower[side - 1], lower[side], upper[side], upper[side - 1]])
            flat = (corners - (corners[0] + corners[1]) / 2) * repeats
            across = unit(flat[1] - flat[0] + flat[2] - flat[3])
            u = flat @ across
            v = climbed + length(flat - u[:, None] * across)
            mesh.face(corners, np.stack([u, v], axis=-1))
            climbed = float(v[2])


def _rectangle(height: float, x: float, z: float) -> Field:
    return np.array([(x, height, z), (x, height, -z), (-x, height, -z), (-x, height, z)])


def _circle(height: float, radius: float, sides: int, turn: float = 0) -> Field:
    angles = (np.arange(sides) + turn) * 2 * np.pi / sides
    return np.stack([radius * np.cos(angles), np.full(sides, height), -radius * np.sin(angles)],
                    axis=-1)


def _soffit(mesh: Mesh) -> None:
    """The underside, which shows where the roof overhangs its walls."""
    corners = _rectangle(0, 0.5, 0.5)[::-1]
    mesh.face(corners, 4 * corners[:, ::2])


def hip_roof(mesh: Mesh) -> None:
    _cover(mesh, [_rectangle(0, 0.5, 0.5), _rectangle(1, 0.15, 0)], (4, 2.5, 4))
    _soffit(mesh)


def spire(mesh: Mesh) -> None:
    """Splayed at the foot, where its eight sides meet the square."""
    foot = np.roll(np.repeat(_rectangle(0, 0.5, 0.5), 2, axis=0), -2, axis=0)
    _cover(mesh, [foot, _circle(0.13, 0.35, 8, 0.5), _circle(1, 0, 8)], (3, 6, 3))
    _soffit(mesh)


def dome(mesh: Mesh) -> None:
    rises = np.radians([0, 20, 40, 60, 83])
    _cover(mesh, [_circle(0.5 * np.sin(rise), 0.5 * np.cos(rise), 12) for rise in rises], (4, 4, 4))
    lantern = [(0.48, 0.075), (0.59, 0.065), (0.59, 0.095), (0.64, 0.025), (0.72, 0)]
    _cover(mesh, [_circle(height, radius, 6) for height, radius in lantern], (4, 4, 4))


RECIPES = [hip_roof, spire, dome]
