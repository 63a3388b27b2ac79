"""Walls of stone and brick, and what hangs on them."""

import numpy as np

from ..canvas import Canvas
from ..fields import Field, palette, saturate, smoothstep
from ..shapes import (X, Y, arch, band, box, disc, hypot, inside, mirrored, outline, overlap,
                      polygon, repeat, stroke, union)
from .materials import (GOLD, IRON, courses, grow_moss, lay_stones, rubble, scatter_leaves,
                        weather)


def red_brick(canvas: Canvas) -> None:
    lay_stones(canvas, courses(canvas, 10, 4), "a8452f 96392a b85638 833126 ad4d33 c0683f",
               "9a8a76", joint=0.9, bevel=1.5, rough=0.6)
    weather(canvas)


def purple_stone(canvas: Canvas) -> None:
    lay_stones(canvas, rubble(canvas, 6, 4), "684c82 583f70 76588e 624676 7e5c8a", "2c2038",
               joint=0.9, bevel=4, shine=0.4)
    vein = smoothstep(0.09, 0.02, abs(canvas.noise(30, None, 2.2))) * (canvas.height > -1)
    canvas.stain(0.5 * vein * saturate(canvas.noise(30)), "e3b8f5")


def grey_stone(canvas: Canvas) -> None:
    canvas.restart(3)
    lay_stones(canvas, courses(canvas, 5, 3, 0.4, 0.2, 3),
               "8f8e8c 7f8185 9c9890 74777e 8b867e", "45423f", bevel=3)
    weather(canvas)


def blue_stone(canvas: Canvas) -> None:
    lay_stones(canvas, courses(canvas, 4, 2, 0.5, 0.14, 2.5),
               "46648c 3c567c 527298 394f72 4a6e90", "1b2538", bevel=3.5, shine=0.35)
    weather(canvas, 1.4)


def mossy(canvas: Canvas) -> None:
    grey_stone(canvas)
    grow_moss(canvas, 0.55)


def coloured_stone(canvas: Canvas) -> None:
    lay_stones(canvas, rubble(canvas, 6, 5), "b98a55 a5603f 8a8f86 c9ad7c 6f7f8c 99704c 858a5c",
               "4e4338", bevel=4.5)


def sandstone(canvas: Canvas) -> None:
    canvas.restart(5)
    lay_stones(canvas, courses(canvas, 6, 3, 0.5, 0.12, 1.5),
               "d2b384 c6a474 dabf94 bd9a6c d0aa78", "85705a", joint=0.6, bevel=1.8, rough=0.65)
    weather(canvas)


def sandstone_ivy(canvas: Canvas) -> None:
    sandstone(canvas)
    reach = saturate(canvas.noise(22, 50, 2.5) * 0.8 + 0.5 - (abs(X - 64) / 44) ** 4)
    stems = outline(6 * canvas.noise(24, 70, 3), 1.5) + 2 * (reach < 0.05)
    canvas.add(stems, "4f3a24", 1.5)
    scatter_leaves(canvas, reach, 620, 3.6)


def stone_arch(canvas: Canvas, opening: Field, spring: float, colour: str) -> None:
    """Wedge-shaped stones around an opening whose curve starts at the height `spring`."""
    canvas.add(opening - 8, canvas.mottled(colour), 3, 1.5)
    wedges = repeat(np.arctan2(X - 64, spring - Y), np.pi / 9, np.pi / 18) * 30
    joints = np.where(Y < spring, wedges, repeat(Y, 14, spring))
    canvas.carve(overlap(abs(joints) - 0.4, opening - 8))


def sandstone_window(canvas: Canvas) -> None:
    sandstone(canvas)
    opening = arch(42, 22, 86, 102)
    stone_arch(canvas, opening, 44, "e3cfa8")
    panes = 0.8 + 0.07 * canvas.noise(8)[..., None]
    canvas.add(opening, palette("35526e") * panes, -3, 0, 1, palette("ffc062") * panes)
    lead = union(abs(repeat(X + 0.7 * Y, 11)), abs(repeat(128 - X + 0.7 * Y, 11))) - 0.6
    canvas.add(overlap(lead, opening), "22252c", -2.5, 0)
    canvas.add(overlap(union(abs(X - 64) - 1.8, abs(Y - 52) - 1.5), opening), "cdb68e", 0)
    canvas.add(box(30, 101, 98, 108, 1), canvas.mottled("e3cfa8"), 6, 1.5)


def sandstone_frieze(canvas: Canvas) -> None:
    sandstone(canvas)
    canvas.add(band(18, 50), canvas.mottled("2f7078"), 0, 0, 0.5)
    x = repeat(X, 32, 16)
    canvas.add(outline((abs(x) + abs(Y - 34) - 12) * 0.7, 2), GOLD, 1.2, shine=0.8)
    canvas.add(hypot(x, Y - 34) - 3.5, "b5503a", 2, 2)
    canvas.add(overlap(band(10, 19), abs(repeat(X, 8)) - 2.5), canvas.mottled("dcc59c"), 4)
    for top, bottom, height in ((-2, 6, 7), (6, 11, 5), (49, 55, 4)):
        canvas.add(band(top, bottom), canvas.mottled("e3cfa8"), height, 1.5)


def stained_glass(canvas: Canvas) -> None:
    grey_stone(canvas)
    opening = arch(36, 14, 92, 112)
    stone_arch(canvas, opening, 42, "b3ada0")
    pieces = rubble(canvas, 12, 12)
    glass = pieces.colours(canvas, "2f66d0 3b8ee0 2450a8 36b0c0 6a4fc8")
    canvas.add(opening, glass, -1, 0, 1, glass * 0.8)
    canvas.add(overlap(-pieces.edge + 0.1, opening), "16161e", -0.6, 0)
    angle, radius = np.arctan2(X - 64, Y - 44), hypot(X - 64, Y - 44)
    figures = [(polygon((64, 68), (77, 88), (64, 108), (51, 88)), "3fb560"),
               (disc(64, 88, 5), "ffd24a"), (radius - 13 - 10 * abs(np.cos(4 * angle)), "e8443c"),
               (radius - 12, "ff9a30"), (radius - 6, "fff0a0")]
    for shape, colour in figures:
        canvas.add(shape - 1.2, "16161e", -0.6, 0)
        canvas.add(shape, canvas.mottled(colour, 0.07, 5), -1, 0, 1, colour)
    canvas.add(box(26, 111, 102, 118, 1), canvas.mottled("b3ada0"), 6, 1.5)


def _banner(canvas: Canvas, colour: str, half_width: float) -> None:
    """A swallow-tailed cloth on a rod, against grey stone."""
    grey_stone(canvas)
    left, right = 64 - half_width, 64 + half_width
    cloth = polygon((left, 9), (right, 9), (right, 108), (64, 123), (left, 108))
    folds = 4 + 1.3 * np.sin(X / 4.1 + 0.5 * canvas.noise(40, 90, 3)) * (0.25 + Y / 128)
    canvas.add(cloth, canvas.mottled(colour, 0.035, 3), folds, 0.5)
    canvas.add(outline(cloth + 4, 1.8), GOLD, folds + 0.3, 0.3, 0.6)
    canvas.add(stroke((left - 6, 9), (right + 6, 9), 2.2), IRON, 8, 2, 0.7)
    canvas.add(mirrored(disc(left - 7, 9, 3.6)), GOLD, 9, 3, 0.9)


def eagle(canvas: Canvas) -> None:
    """A golden bird rising, its wings swept up and its tail in long plumes."""
    _banner(canvas, "14595f", 48)

    def gild(shape: Field, height: float, colour: str = GOLD) -> None:
        canvas.stain(0.75 * inside(shape - 0.8), "3a2a12")
        canvas.add(shape, colour, height, 2.2, 0.3)

    for tip in ((47, 100), (55, 108), (64, 113)):
        gild(mirrored(stroke((62, 82), tip, 4, 1.3)), 7, "d98f35")
    gild(mirrored(union(stroke((58, 74), (46, 85), 4, 1.5), stroke((46, 85), (39, 84), 1.4, 0.7),
                        stroke((46, 85), (40, 90), 1.4, 0.7))), 7.5)
    quills = [((56, 64), (38, 76)), ((52, 61), (30, 69)), ((48, 58), (26, 59)),
              ((45, 53), (24, 48)), ((43, 48), (24, 36)), ((42, 43), (27, 25)),
              ((43, 39), (35, 18))]
    for order, (root, tip) in enumerate(quills):
        gild(mirrored(stroke(root, tip, 4.6, 1.3)), 7 + 0.15 * order, "dc9c3a")
    gild(mirrored(union(stroke((58, 60), (47, 52), 6, 5), stroke((47, 52), (43, 35), 5, 2.5))),
         9, "f0c45e")
    gild(union(stroke((64, 58), (64, 80), 9.5, 4), stroke((64, 54), (63, 35), 6, 5),
               disc(64, 33, 6.3), stroke((61, 30), (53, 25), 2.8, 0.6),
               stroke((60, 34), (52, 32), 2.6, 0.6)), 11, "f4d078")
    gild(polygon((68, 29), (75, 30.5), (78, 34), (77, 38.5), (74, 35.5), (68, 37)), 11, "e8862c")
    canvas.add(disc(65.5, 31.5, 1.3), "201408", 10.5, 0)
    canvas.carve(overlap(abs(repeat(Y + 0.8 * abs(X - 64), 6)) - 0.35,
                         stroke((64, 57), (64, 76), 6.5, 3)), 0.4)


def banner_red(canvas: Canvas) -> None:
    """The sun."""
    _banner(canvas, "a82a2e", 32)
    radius = hypot(X - 64, Y - 58)
    rays = radius - 24 + 38 * abs(repeat(np.arctan2(X - 64, Y - 58), np.pi / 6))
    canvas.add(overlap(rays * 0.5, 12.5 - radius), GOLD, 6.5, 1, 0.8)
    canvas.add(radius - 10.5, "f4d078", 8, 4, 0.8)


def banner_blue(canvas: Canvas) -> None:
    """The tower."""
    _banner(canvas, "27489c", 32)
    tower = union(polygon((53, 44), (75, 44), (78, 86), (50, 86)), box(46, 84, 82, 91),
                  box(48, 37, 80, 47), overlap(box(48, 29, 80, 40), abs(repeat(X, 12, 64)) - 4))
    canvas.add(overlap(tower, -arch(59, 71, 69, 92), -arch(62, 52, 66, 62)), "dfe6f0", 7, 1.5, 0.8)


RECIPES = [eagle, red_brick, purple_stone, grey_stone, blue_stone, mossy, coloured_stone, sandstone,
           sandstone_ivy, sandstone_window, sandstone_frieze, stained_glass, banner_red,
           banner_blue]
