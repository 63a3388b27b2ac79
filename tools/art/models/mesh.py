"""The solids that models are built of, and the OBJ file that they become."""

from collections.abc import Sequence

import numpy as np

from ..fields import Field, unit

Place = tuple[float, float, float]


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

    def panel(self, corners: Sequence[Place], paint: int) -> None:
        """Three or four corners, with a face on either side, since the game culls back faces."""
        front = list(np.array([*corners, corners[-1]][:4]))
        self.painted(front, paint)
        self.painted([front[0], *front[:0:-1]], paint)

    def skin(self, lower: Field, upper: Field, paint: int) -> None:
        """Joins two rings of points that run anticlockwise as seen from above."""
        for index in range(len(lower)):
            self.painted([lower[index - 1], lower[index], upper[index], upper[index - 1]], paint)

    def lathe(self, profile: Sequence[tuple[float, float]], sides: int, paint: int,
              at: Place = (0, 0, 0), depth: float = 1) -> None:
        """Turns (height, radius) pairs about an upright axis. `depth` scales them along x."""
        angles = (np.arange(sides) + 0.5) * 2 * np.pi / sides
        rings = [np.stack([depth * radius * np.cos(angles), np.full(sides, height),
                           -radius * np.sin(angles)], axis=-1) + at for height, radius in profile]
        for lower, upper in zip(rings, rings[1:]):
            self.skin(lower, upper, paint)

    def rod(self, start: Place, end: Place, radius: float, paint: int, sides: int = 3,
            end_radius: float | None = None) -> None:
        """A bar with open ends, which may taper."""
        along = unit(np.subtract(end, start))
        first = unit(np.cross(along, (0, 0, 1) if abs(along[2]) < 0.9 else (1, 0, 0)))
        angles = (np.arange(sides)[:, None] + 0.5) * 2 * np.pi / sides
        ring = np.cos(angles) * first + np.sin(angles) * np.cross(along, first)
        self.skin(ring * radius + start,
                  ring * (radius if end_radius is None else end_radius) + end, paint)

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
