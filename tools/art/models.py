"""Low-polygon models, in cells with +Y up and the front toward +X, and the paints they wear."""

from collections.abc import Sequence

import numpy as np

from .canvas import Canvas
from .fields import Field, ramp, saturate, unit
from .shapes import Y, box
from .textures.materials import grain

#: The squares of the "model-paints" texture, in rows of three.
IRON, LAMP, WOOD, STONE, WATER, NEEDLES, GOLD, ENAMEL, GLASS = range(9)
_SQUARE = 128 / 3


def model_paints(canvas: Canvas) -> None:
    down = Y % _SQUARE / _SQUARE
    needles = ramp(saturate(0.15 + 0.6 * down + 0.16 * canvas.noise(1, 8)), "12301e 2a5c34 5c9450")
    paints = {IRON: (canvas.mottled("39434a"), 0.6),
              LAMP: (ramp(down, "fff4d0 ffd078"), 0),
              WOOD: (grain(canvas, "a8703c", upright=False), 0.2),
              STONE: (canvas.mottled("c9c0ac", 0.05, 5), 0.1),
              WATER: (canvas.mottled("48a4c4", 0.09, 4), 1),
              NEEDLES: (needles, 0),
              GOLD: (canvas.mottled("e2ac45"), 1),
              ENAMEL: (canvas.mottled("b8302c", 0.01), 1),
              GLASS: (ramp(down, "7ca4c0 22344a"), 1)}
    for paint, (colour, shine) in paints.items():
        left, top = paint % 3 * _SQUARE, paint // 3 * _SQUARE
        canvas.add(box(left - 1, top - 1, left + _SQUARE + 1, top + _SQUARE + 1), colour, 0, 0,
                   shine, colour if paint == LAMP else "000000")


class Mesh:
    """Flat faces, which are written as triangles."""

    def __init__(self) -> None:
        self._faces: list[tuple[Field, Field]] = []

    def face(self, corners: Field, uv: Field) -> None:
        """Four corners, anticlockwise from the outside. Two of them may be the same."""
        self._faces.append((corners, uv))

    def painted(self, corners: Sequence[Field], paint: int) -> None:
        # The margin keeps a square's neighbours out of it when the texture is filtered.
        inset = np.array([(0.2, 0.2), (0.8, 0.2), (0.8, 0.8), (0.2, 0.8)])
        self.face(np.array(corners), (inset + np.array([paint % 3, 2 - paint // 3])) / 3)

    def skin(self, lower: Field, upper: Field, paint: int) -> None:
        """Joins two rings of points that run anticlockwise as seen from above."""
        for index in range(len(lower)):
            self.painted([lower[index - 1], lower[index], upper[index], upper[index - 1]], paint)

    def lathe(self, profile: Sequence[tuple[float, float]], sides: int, paint: int) -> None:
        """Turns (height, radius) pairs about the upright axis."""
        angles = (np.arange(sides) + 0.5) * 2 * np.pi / sides
        rings = [np.stack([radius * np.cos(angles), np.full(sides, height),
                           -radius * np.sin(angles)], axis=-1) for height, radius in profile]
        for lower, upper in zip(rings, rings[1:]):
            self.skin(lower, upper, paint)

    def box(self, x: tuple[float, float], y: tuple[float, float], z: tuple[float, float],
            paint: int, taper: tuple[float, float] = (0, 0)) -> None:
        """A box between three pairs of bounds, whose top is drawn in by `taper` along x and z."""
        def ring(height: float, dx: float, dz: float) -> Field:
            return np.array([(x[1] - dx, height, z[1] - dz), (x[1] - dx, height, z[0] + dz),
                             (x[0] + dx, height, z[0] + dz), (x[0] + dx, height, z[1] - dz)])

        lower, upper = ring(y[0], 0, 0), ring(y[1], *taper)
        self.skin(lower, upper, paint)
        self.painted(list(upper), paint)
        if y[0] > 0:
            self.painted(list(lower[::-1]), paint)

    def obj(self) -> bytes:
        tables: dict[str, dict[str, int]] = {"v": {}, "vt": {}, "vn": {}}

        def index(kind: str, values: Field) -> int:
            text = " ".join(f"{round(value, 4) + 0.0:g}" for value in values)
            return tables[kind].setdefault(text, len(tables[kind]) + 1)

        triangles = []
        for corners, uv in self._faces:
            for a, b, c in ((0, 1, 2), (0, 2, 3)):
                area = np.cross(corners[b] - corners[a], corners[c] - corners[a])
                if abs(area).max() > 1e-9:
                    triangles.append("f " + " ".join(
                        f"{index('v', corners[n])}/{index('vt', uv[n])}/{index('vn', unit(area))}"
                        for n in (a, b, c)))
        lines = [f"{kind} {text}" for kind, table in tables.items() for text in table]
        return "\n".join(["# Made by tools/art.", *lines, *triangles, ""]).encode()


def street_lamp(mesh: Mesh) -> None:
    mesh.lathe([(0, 0.07), (0.2, 0.05), (0.26, 0.024), (1.3, 0.016), (1.36, 0.06)], 5, IRON)
    mesh.lathe([(1.36, 0.065), (1.54, 0.11)], 4, LAMP)
    mesh.lathe([(1.54, 0), (1.54, 0.14), (1.66, 0)], 4, IRON)


def awning(mesh: Mesh) -> None:
    wall, lip, hem = (0, 0.95), (0.4, 0.8), (0.4, 0.74)
    for (x0, y0), (x1, y1), (v0, v1) in ((lip, wall, (0.2, 1)), (hem, lip, (0, 0.2))):
        corners = np.array([(x0, y0, 0.48), (x0, y0, -0.48), (x1, y1, -0.48), (x1, y1, 0.48)])
        uv = np.array([(0, v0), (1, v0), (1, v1), (0, v1)])
        mesh.face(corners, uv)
        mesh.face(corners[::-1] - np.array([0.003, 0.003, 0]), uv[::-1])


def bench(mesh: Mesh) -> None:
    for x in (-0.1, 0.02):
        mesh.box((x, x + 0.105), (0.17, 0.195), (-0.4, 0.4), WOOD)
    for y in (0.24, 0.33):
        mesh.box((-0.125, -0.1), (y, y + 0.07), (-0.4, 0.4), WOOD)
    for z in (-0.35, 0.32):
        mesh.box((-0.15, -0.125), (0, 0.41), (z, z + 0.03), IRON)
        mesh.box((-0.125, 0.12), (0, 0.17), (z, z + 0.03), IRON, (0.02, 0))


def fountain(mesh: Mesh) -> None:
    mesh.lathe([(0, 0.95), (0.04, 0.9), (0.17, 0.9), (0.19, 0.95), (0.23, 0.95), (0.23, 0.8),
                (0.15, 0.8)], 12, STONE)
    mesh.lathe([(0.17, 0.81), (0.17, 0)], 12, WATER)
    mesh.lathe([(0.15, 0.22), (0.28, 0.1), (0.46, 0.08), (0.56, 0.4), (0.61, 0.44), (0.61, 0.06),
                (0.78, 0.045), (0.84, 0.2), (0.87, 0.22), (0.87, 0)], 10, STONE)
    mesh.lathe([(0.87, 0.03), (0.92, 0.025), (0.98, 0.065), (1.1, 0)], 6, GOLD)


def pine(mesh: Mesh) -> None:
    mesh.lathe([(0, 0.11), (0.12, 0.07), (0.7, 0.06)], 6, WOOD)
    for tier in range(5):
        bottom, radius = 0.58 + 0.29 * tier, 0.6 - 0.1 * tier
        tip = (bottom + 0.46, 0.3 * radius if tier < 4 else 0)
        mesh.lathe([(bottom + 0.06, 0), (bottom, radius), tip], 9 - tier % 2 * 2, NEEDLES)


def obelisk(mesh: Mesh) -> None:
    mesh.lathe([(0, 0.49), (0.1, 0.49), (0.1, 0.38), (0.42, 0.38), (0.46, 0.43), (0.52, 0.43),
                (0.52, 0.27), (2.15, 0.16)], 4, STONE)
    mesh.lathe([(2.15, 0.16), (2.4, 0)], 4, GOLD)
    mesh.lathe([(0.66, 0.25), (0.66, 0.275), (0.74, 0.27), (0.74, 0.25)], 4, GOLD)


def car(mesh: Mesh) -> None:
    mesh.box((-0.73, 0.73), (0.09, 0.3), (-0.31, 0.31), ENAMEL, (0.03, 0.015))
    mesh.box((-0.52, 0.34), (0.3, 0.48), (-0.285, 0.285), GLASS, (0.14, 0.04))
    mesh.box((-0.39, 0.21), (0.48, 0.505), (-0.255, 0.255), ENAMEL, (0.03, 0.03))
    mesh.box((-0.12, -0.07), (0.3, 0.48), (-0.29, 0.29), ENAMEL, (0, 0.04))
    mesh.box((-0.75, 0.75), (0.09, 0.14), (-0.29, 0.29), IRON)
    angles = np.arange(8) * np.pi / 4
    for side in (-1, 1):
        mesh.box((0.7, 0.732), (0.19, 0.25), (0.21 * side - 0.05, 0.21 * side + 0.05), LAMP)
        for x in (-0.45, 0.45):
            inner, outer, hub, axle = (np.stack([x + radius * np.cos(angles),
                                                 0.12 + side * radius * np.sin(angles),
                                                 np.full(8, z * side)], axis=-1)
                                       for radius, z in ((0.12, 0.24), (0.12, 0.33), (0.06, 0.33),
                                                         (0, 0.335)))
            mesh.skin(inner, outer, IRON)
            mesh.skin(outer, hub, IRON)
            mesh.skin(hub, axle, STONE)


RECIPES = [street_lamp, awning, bench, fountain, pine, obelisk, car]
