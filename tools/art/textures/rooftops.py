"""What tops a building: roof coverings, a tower's clock and a lighthouse's lantern."""

import numpy as np

from ..canvas import Canvas
from ..fields import blend, ramp, rgb, saturate, smoothstep
from ..shapes import X, Y, band, box, hypot, inside, outline, overlap, repeat, stroke, union
from .masonry import sandstone
from .materials import GOLD, courses, rivets, weather


def clock_face(canvas: Canvas) -> None:
    sandstone(canvas)
    radius, angle = hypot(X - 64, Y - 64), np.arctan2(X - 64, 64 - Y)
    canvas.add(radius - 55, canvas.mottled("e3cfa8"), 4, 2)
    canvas.carve(overlap(abs(repeat(angle, np.pi / 8, np.pi / 16)) * radius - 0.4, radius - 55))
    canvas.add(radius - 47, GOLD, 5, 1.5, 0.9)
    canvas.add(radius - 44, canvas.mottled("f0ead6", 0.012), 3, 0, 0.3,
               ramp(radius / 44, "fff4d0 ffe8b0 e8bc74"))
    hours = overlap(abs(repeat(angle, np.pi / 6)) * radius - 1.3, abs(radius - 35) - 4.5)
    quarters = overlap(abs(repeat(angle, np.pi / 2)) * radius - 2.4, abs(radius - 34) - 5.5)
    canvas.add(union(hours, quarters, outline(radius - 41.5, 0.9), outline(radius - 26, 0.6)),
               "24262e", 3.2, 0)
    hands = union(stroke((69, 67.5), (45, 51), 2.8, 1.4), stroke((57, 68), (93, 47), 2.1, 0.9))
    canvas.add(union(hands, radius - 4.5), "1c1e26", 4.5, 0.6, 0.5)
    canvas.add(radius - 2, GOLD, 6, 1.5, 1)


def lantern_room(canvas: Canvas) -> None:
    """A ringed lens behind glass, over a white parapet."""
    radius = hypot(X - 64, (Y - 56) * 0.8)
    halo = np.exp(-(radius / 46) ** 2)
    glass = blend(ramp(Y / 100, "8cb8d4 3c6480"), rgb("e8e4c0"), 0.55 * halo)
    canvas.fill("000000")
    canvas.add(band(-2, 130), glass, -2, 0, 0.8, ramp(halo, "e8b458 ffe8a8 fffae4"))
    canvas.add(box(55, 84, 73, 104, 2), "a8823c", -1.5, 1, 0.8, "b08038")
    rings = 0.5 + 0.5 * np.cos(radius * 1.25)
    canvas.add(radius - 25, ramp(0.95 - radius / 40 + 0.25 * rings, "b89040 f0d888 fffcec"),
               -1 + 0.4 * rings, 1, 1, ramp(rings, "ffe8b0 ffffff"))
    canvas.add(outline(radius - 25.5, 1.6), "b88c3c", -0.5, 0.6, 0.9, "e0b060")
    canvas.add(abs(repeat(X, 64, 32)) - 1.2, "2a3038", 1, 0.8, 0.6)
    canvas.add(abs(repeat(X, 128)) - 4, "2a3038", 2, 1.2, 0.6)
    canvas.add(band(102, 130), canvas.mottled("e8e4da", 0.02), 2, shine=0.3)
    canvas.carve(overlap(abs(repeat(X, 32)) - 0.4, 102 - Y), 0.6)
    canvas.add(band(99, 103), "2a3038", 3, 0.8, 0.6)
    for top, bottom in ((-2, 14), (120, 130)):
        canvas.add(band(top, bottom), canvas.mottled("b0302c", 0.04), 5, 1.5, 0.5)
    rivets(canvas, repeat(X, 16, 8), Y - 8, 5, "8c2424", 1.4)


def roof_tiles(canvas: Canvas) -> None:
    """Rows of tiles with rounded tails, each lying on the row below."""
    tiles = courses(canvas, 8, 8)
    clay = canvas.mottled(tiles.colours(canvas, "b4552f a84a2c c06438 9c462e b85c3c"), 0.045, 6)
    tail = tiles.y - 7.6 + 0.06 * tiles.x**2
    canvas.fill(np.roll(clay, -16, 0) * 0.62, -1.6)
    canvas.add(overlap(tail, abs(tiles.x) - 7.6), clay, 0.13 * tiles.y - 0.006 * tiles.x**2, 0.8,
               0.2)
    canvas.stain(0.3 * smoothstep(1.3, 2.2, canvas.noise(5)), "a89c64")
    weather(canvas)


def copper_roof(canvas: Canvas) -> None:
    """Sheets between standing seams."""
    sheets = courses(canvas, 4, 2, corner=0.1).transposed()
    patina = sheets.colours(canvas, "5ca48c 58a08c 62a890")
    canvas.fill(canvas.mottled(patina, 0.035, 14), 0.012 * sheets.y, 0.3)
    canvas.stain(0.3 * saturate(canvas.noise(4, 50)), "98d0b8")
    canvas.stain(0.35 * saturate(canvas.noise(6, 40) - 0.9), "48604c")
    canvas.darken(0.18 * inside(31 - abs(sheets.y)))
    canvas.add(abs(repeat(X, 32)) - 1.6, canvas.mottled("6cb49c"), 2.2, 1.4, 0.4)


RECIPES = [clock_face, lantern_room, roof_tiles, copper_roof]
