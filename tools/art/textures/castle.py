"""The campaign's walls: locked doors, the way out, the crypt and the hint of a secret."""

import numpy as np

from ..canvas import Canvas
from ..fields import Field, ramp, rgb, saturate, shaded
from ..lettering import lettering
from ..shapes import (X, Y, arch, band, box, disc, hypot, inside, mirrored, outline, overlap, path,
                      polygon, repeat, stroke, union)
from .masonry import grey_stone, stone_arch
from .materials import GOLD, IRON, courses, grow_moss, lay_boards, lay_stones, rivets, weather

_BONE = "e0d6b8"


def sun(x: float, y: float, radius: float, rays: int) -> Field:
    """The sign of the gold lock and its key."""
    between = abs(repeat(np.arctan2(X - x, Y - y), 2 * np.pi / rays)) * rays / np.pi
    return overlap(0.6 * disc(x, y, radius) + 0.23 * radius * between, disc(x, y, radius))


def crescent(x: float, y: float, radius: float) -> Field:
    """The sign of the silver lock and its key. It opens to the right."""
    return overlap(disc(x, y, radius), -disc(x + 0.48 * radius, y - 0.1 * radius, 0.8 * radius))


def keyhole(x: float, y: float, radius: float) -> Field:
    foot = y + 2.6 * radius
    return union(disc(x, y, radius),
                 polygon((x, y - radius), (x + 0.9 * radius, foot), (x - 0.9 * radius, foot)))


def _locked_door(canvas: Canvas, boards: str, metal: str, bars: Field, plate: Field,
                 glow: str) -> None:
    """Dark boards, so that the plate is what shows from afar."""
    lay_boards(canvas, 7, boards, shine=0.2)
    canvas.add(bars, canvas.mottled(IRON, 0.1, 5), 2.5, shine=0.6)
    canvas.add(-box(7, 7, 121, 121), canvas.mottled(metal, 0.06) * 0.85, 3, 1.5, 0.9,
               rgb(glow) * 0.4)
    for x, y in ((abs(X - 64) - 60.5, repeat(Y, 16, 8)), (repeat(X, 16, 8), abs(Y - 64) - 60.5)):
        rivets(canvas, x, y, 3, metal)
    weather(canvas)
    canvas.add(plate - 2, "14151a", 3.5, 0)
    canvas.add(plate, canvas.mottled(metal, 0.03), 6, 3, 0.6, glow)


def gold_door(canvas: Canvas) -> None:
    bars = abs(abs(Y - 64) - 14) - 6
    _locked_door(canvas, "5c2420 501e1c 66292a", "f2b632", bars, sun(64, 64, 51, 12), "80560c")
    canvas.add(disc(64, 64, 29), "9a6018", 5, 0, 0.5, "402404")
    canvas.add(disc(64, 64, 26.5), "ffd458", 9, 6, 0.5, "a87c20")
    canvas.add(keyhole(64, 57, 7.5), "140c08", 6, 0)


def silver_door(canvas: Canvas) -> None:
    bars = mirrored(stroke((0, 0), (128, 128), 5))
    _locked_door(canvas, "1e2c50 1a2646 24345c", "d4e0f0", bars, crescent(66, 64, 46), "586c8c")
    canvas.add(disc(80, 60, 17), "14151a", 3.5, 0)
    canvas.add(disc(80, 60, 15), "aab8cc", 6, 3, 0.6, "303c50")
    canvas.add(keyhole(80, 55.5, 5), "0a0c14", 4, 0)


def exit(canvas: Canvas) -> None:
    """A portcullis with green light behind it, and the lever that raises it."""
    grey_stone(canvas)
    opening = arch(34, 44, 94, 132)
    stone_arch(canvas, opening, 74, "d0c8b4")
    beyond = ramp((Y - 44) / 84, "0c4828 28b860 b8ffc8")
    canvas.add(opening, beyond, -1, 0, 0, beyond * 0.8)
    grid = union(abs(repeat(X, 12, 64)) - 1.7, overlap(abs(repeat(Y, 16, 66)) - 1.5, Y - 120))
    canvas.add(overlap(grid, opening), "22262e", 0.5, 1, 0.6)
    canvas.add(box(14, 3, 114, 37, 3), IRON, 5, 1.5, 0.6)
    canvas.add(box(17, 6, 111, 34, 1), "06301a", 4.5, 0, 0.5, "042812")
    letters = lettering("EXIT", 64, 10.5, 19, 2.3)
    canvas.add(letters, ramp(saturate(-letters / 2.5), "30f070 c0ffd0"), 4.5, 0, 0, "58ff90")
    canvas.add(box(106, 72, 123, 112, 3), canvas.mottled(GOLD), 3, 1.5, 0.8, "302008")
    canvas.add(box(112, 78, 117, 106, 2), "14151a", 1, 0)
    canvas.add(stroke((114.5, 94), (114.5, 66), 2.4), "c4ccd8", 7, 2, 0.9)
    canvas.add(disc(114.5, 63, 6.5), "e83428", 10, 5, 0.7, "801008")


def _skull(canvas: Canvas, x: float, y: float, height: float) -> None:
    canvas.add(union(disc(x, y, 8), box(x - 5, y, x + 5, y + 12, 2)), canvas.mottled(_BONE),
               height, 3)
    teeth = overlap(abs(repeat(X, 2.6, x)) - 0.35, box(x - 4, y + 8.5, x + 4, y + 12))
    canvas.add(union(disc(x - 3.4, y + 1.5, 2.4), disc(x + 3.4, y + 1.5, 2.4), teeth,
                     stroke((x, y + 4.5), (x, y + 6), 0.5, 1.1)), "241c18", height - 1, 0)


def _urn(canvas: Canvas, x: float, bottom: float, colour: str) -> None:
    width = np.interp(bottom - Y, (0, 3, 5, 13, 20, 25, 27, 29, 33), (7, 6, 4, 10, 12, 6, 6, 8, 1))
    urn = overlap(abs(X - x) - width, band(bottom - 33, bottom))
    canvas.add(urn, canvas.mottled(colour, 0.07), 1, 6, 0.4)
    canvas.stain(0.8 * inside(overlap(urn, abs(abs(bottom - 17 - Y) - 2.5) - 0.7)), GOLD)


def crypt_wall(canvas: Canvas) -> None:
    lay_stones(canvas, courses(canvas, 8, 4, 0.5, 0.15, 2), "7a766c 6c6a64 858074 65665f", "35322e")
    grow_moss(canvas, 0.1)
    for top in (9, 71):
        niches = mirrored(arch(12, top, 52, top + 44))
        canvas.add(niches - 4, canvas.mottled("989280", 0.07), 2, 1.5)
        canvas.add(niches, shaded(rgb("322c2a"), 0.5 + saturate((Y - top) / 44)), -3, 0)
        canvas.add(mirrored(box(6, top + 44, 58, top + 49, 1)), canvas.mottled("a8a290"), 4, 1.5)
    _urn(canvas, 32, 53, "b4663c")
    _urn(canvas, 96, 115, "4f9484")
    for x, y, height in ((96, 27, -0.5), (87, 41, 1), (105, 41, 1), (32, 98, 0.5)):
        _skull(canvas, x, y, height)
    canvas.add(union(stroke((19, 112), (45, 112), 1.8), disc(18, 112, 3), disc(46, 112, 3)), _BONE,
               2, 2)


def cracked_stone(canvas: Canvas) -> None:
    """The crack keeps clear of the sides, where the stones meet those of `grey_stone`."""
    grey_stone(canvas)
    trunk = path([(72, 6), (64, 20), (70, 36), (56, 52), (64, 66), (52, 84), (60, 100), (54, 122)],
                 0) - 2.3 + abs(Y - 62) / 34
    branches = union(path([(70, 36), (84, 43), (90, 58), (102, 63)], 0.7),
                     path([(56, 52), (42, 46), (32, 33)], 0.6),
                     path([(52, 84), (38, 90), (29, 103)], 0.7),
                     path([(64, 66), (77, 80), (78, 93)], 0.6))
    crack = union(trunk, branches) + 0.25 * canvas.noise(3)
    canvas.stain(0.45 * inside(outline(crack, 4)), "c8c4ba")
    canvas.add(crack, "16140f", -4, 0)
    canvas.darken(0.1 * saturate(1 - hypot(X - 60, Y - 62) / 30))


RECIPES = [gold_door, silver_door, exit, crypt_wall, cracked_stone]
