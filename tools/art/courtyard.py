"""The courtyard map's own art, which shows how any map can bring pictures and models with it."""

import numpy as np

from .canvas import Canvas
from .fields import palette
from .models.mesh import Mesh
from .shapes import X, Y, hypot, overlap, repeat
from .textures.materials import courses, weather


def mosaic(canvas: Canvas) -> None:
    tiles = courses(canvas, 25, 25, 0, corner=0.8)
    x, y = X - tiles.x - 64, Y - tiles.y - 64
    star = hypot(x, y) + 44 * abs(repeat(np.arctan2(x, y), np.pi / 4))
    zone = np.select([overlap(abs(x), abs(y)) > 58, star < 20, star < 43, hypot(x, y) < 50],
                     [1, 1, 2, 3], 0)
    shade = 1 + 0.1 * tiles.each(canvas)
    colour = palette("dcd2bc a8452f e2ac45 24587c")[zone] * shade[..., None]
    canvas.fill("5c564c", -0.5)
    canvas.add(tiles.edge + 0.3, colour, 0, 0.6, 0.9)


def slates(canvas: Canvas) -> None:
    rows = courses(canvas, 8, 8, corner=4)
    canvas.fill("161c28", -1)
    canvas.add(rows.edge + 0.3, canvas.mottled(rows.colours(canvas, "3f6f7c 35606e 4a7c84")),
               0.16 * rows.y, shine=0.6)
    weather(canvas)


def spire(mesh: Mesh) -> None:
    """A flared roof for a tower of 1x1 cell."""
    corners = np.array([(1, 0, 1), (1, 0, -1), (-1, 0, -1), (-1, 0, 1)])
    profile = [(0, 0), (0, 0.6), (0.22, 0.37), (0.65, 0.16), (1.15, 0)]
    for (low, wide), (high, narrow) in zip(profile, profile[1:]):
        lower, upper = corners * wide + (0, low, 0), corners * narrow + (0, high, 0)
        uv = np.array([(0.5 - 0.8 * wide, 0), (0.5 + 0.8 * wide, 0), (0.5 + 0.8 * narrow, 1),
                       (0.5 - 0.8 * narrow, 1)])
        for side in range(4):
            mesh.face(np.array([lower[side - 1], lower[side], upper[side], upper[side - 1]]), uv)
