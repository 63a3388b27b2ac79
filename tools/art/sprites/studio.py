"""Photographs a model: traces each part within its own bounds, then lights what is nearest."""

import itertools
from dataclasses import dataclass

import numpy as np

from ..fields import (Field, blend, blur, halved, halved_rgba, rgb, saturate, shaded, unit,
                      with_alpha)
from .solids import Model, Part

_KEY_LIGHT = unit(np.array([-0.5, 0.7, 0.55]))
_RIM_LIGHT = unit(np.array([0.85, 0.3, -0.35]))
_CORNERS = np.array(list(itertools.product((-1, 1), repeat=3)))
_FAR = 9.0


@dataclass(frozen=True)
class Camera:
    """Looks along -z through a square window. With perspective, that is at z = -1."""

    left: float = -0.5
    top: float = 1
    side: float = 1
    pixels: int = 128
    perspective: bool = False

    @property
    def step(self) -> float:
        """The distance between rays, of which there are four to a pixel."""
        return self.side / self.pixels / 2

    def grid(self) -> tuple[Field, Field]:
        """Where each ray crosses the window."""
        steps = (np.arange(2 * self.pixels) + 0.5) * self.step
        x, y = np.meshgrid(self.left + steps, self.top - steps)
        return x, y

    def rays(self) -> tuple[Field, Field]:
        x, y = self.grid()
        if self.perspective:
            return np.zeros((*x.shape, 3)), unit(np.stack([x, y, -np.ones_like(x)], axis=-1))
        origins = np.stack([x, y, np.full_like(x, 2)], axis=-1)
        return origins, np.zeros_like(origins) + np.array([0, 0, -1])

    def project(self, points: Field) -> Field:
        """Where points show in the window."""
        return points[..., :2] / ((-points[..., 2:]).clip(0.01) if self.perspective else 1)

    def bounds(self, part: Part) -> tuple[slice, slice]:
        x, y = self.project((_CORNERS * part.reach) @ part.rotation.T + part.position).T
        rows, columns = ((self.top - y) / self.step).clip(0), ((x - self.left) / self.step).clip(0)
        return (slice(int(rows.min()), int(rows.max()) + 1),
                slice(int(columns.min()), int(columns.max()) + 1))


@dataclass(frozen=True)
class Photo:
    picture: Field
    #: How much of each pixel takes the player's or the team's colour.
    mask: Field


def _trace(part: Part, origins: Field, directions: Field, tolerance: float) -> Field:
    """How far each ray, given in the part's own space, goes to meet it."""
    planes = (np.array([[-part.reach], [part.reach]]) - origins) / (directions + 1e-12)
    travelled = planes.min(axis=0).max(axis=-1)
    leaves = planes.max(axis=0).min(axis=-1)
    depth = np.full(len(origins), _FAR)
    live = np.nonzero(travelled < leaves)[0]
    for _ in range(60):
        if not live.size:
            break
        gap = part.distance(origins[live] + directions[live] * travelled[live, None])
        travelled[live] += gap
        arrived = gap < tolerance
        depth[live[arrived]] = travelled[live[arrived]]
        live = live[~arrived & (travelled[live] < leaves[live])]
    return depth


def _shade(part: Part, points: Field, directions: Field, tolerance: float) -> Field:
    normal = unit(np.stack([part.distance(points + nudge) - part.distance(points - nudge)
                            for nudge in np.eye(3) * tolerance * 3], axis=-1)) @ part.rotation.T
    paint = part.paint
    colour = rgb(paint.colour) * (paint.pattern(points)[:, None] if paint.pattern else 1)
    if paint.glows:
        return colour + 0.45 * saturate(-(normal * directions).sum(axis=-1))[:, None] ** 3
    ambient = blend(rgb("4a423e"), rgb("7c889c"), normal[:, 1] / 2 + 0.5)
    key = saturate(normal @ _KEY_LIGHT * 0.9 + 0.1)[:, None] * rgb("c4b498")
    rim = saturate(normal @ _RIM_LIGHT)[:, None] ** 3 * rgb("6890c0")
    glint = saturate((normal * unit(_KEY_LIGHT - directions)).sum(axis=-1))[:, None]
    sheen = paint.shine * (0.6 * glint**40 + 0.5 * colour * glint**6)
    lit: Field = colour * (ambient + key) + rim * (0.25 + 0.5 * colour) + sheen
    return blend(lit, paint.veins[0], paint.veins[1](points)) if paint.veins else lit


def photograph(model: Model, camera: Camera = Camera()) -> Photo:
    origins, directions = camera.rays()
    tolerance = camera.step / 5
    depth = np.full(origins.shape[:2], _FAR)
    colour = np.zeros_like(origins)
    mask, glows = np.zeros_like(depth), np.zeros_like(depth)
    for part in model:
        area = camera.bounds(part)
        starts = (origins[area].reshape(-1, 3) - part.position) @ part.rotation
        ways = directions[area].reshape(-1, 3) @ part.rotation
        reached = _trace(part, starts, ways, tolerance)
        nearer = reached < depth[area].ravel()
        shown = nearer.reshape(depth[area].shape)
        points = starts[nearer] + ways[nearer] * reached[nearer, None]
        depth[area][shown] = reached[nearer]
        colour[area][shown] = _shade(part, points, directions[area][shown], tolerance)
        mask[area][shown] = part.paint.tinted
        glows[area][shown] = part.paint.glows

    solid = (depth < _FAR).astype(float)
    shadow = _creases(depth, camera.step) + 0.9 * (1 - blur(solid, 1.3))
    colour = shaded(colour, 1 - shadow.clip(0, 0.7) * (1 - glows))
    return Photo(halved_rgba(with_alpha(colour, solid)), halved(mask))


def _creases(depth: Field, step: float) -> Field:
    """Darkness where a point lies behind its neighbours on both sides, as in a fold."""
    total = np.zeros_like(depth)
    for reach, (down, across) in itertools.product((2, 5, 10), ((1, 0), (0, 1), (1, 1), (1, -1))):
        sides = [(depth - np.roll(depth, (way * down, way * across), (0, 1))) / (reach * step)
                 for way in (reach, -reach)]
        total = total + saturate(sides[0].clip(-2, 2) + sides[1].clip(-2, 2) - 0.1)
    return total / 12 * 0.75
