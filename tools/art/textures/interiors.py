"""The walls of homes, shops and cafes, as seen from inside."""

import zlib

import numpy as np

from ..canvas import Canvas
from ..fields import blend, palette, ramp, rgb, saturate, shaded, smoothstep
from ..shapes import (X, Y, band, box, corner_distance, disc, hypot, inside, mirrored, outline,
                      overlap, path, polygon, repeat, stroke, union)
from .fittings import interior_wall
from .joinery import panelling, rail
from .materials import GOLD, courses, grain, lay_stones


def _coving(canvas: Canvas) -> None:
    canvas.add(band(-2, 7), canvas.mottled("e4dac2", 0.02), 3, 2)


def _curtained_window(canvas: Canvas, cloth: str) -> None:
    """Nets hide the outside, so it suits any hour."""
    opening = box(34, 21, 94, 76)
    canvas.add(opening - 3.5, "e8e0cc", 2)
    bars = smoothstep(2.6, 0.6, union(abs(X - 64), abs(Y - 43)))
    net = blend(rgb("b4c2cc"), rgb("eeeadf"), saturate(0.4 + 0.2 * np.sin(X * 1.3) + 0.5 * bars))
    canvas.add(opening, net, 0.8 + 0.2 * np.cos(X * 1.3), 0)
    hem = overlap(opening, 67 + 1.5 * abs(np.sin(X * 0.52)) - Y)
    canvas.stain(0.75 * inside(overlap(hem, 1 - hypot(repeat(X, 6), Y - 72))), "f8f4ea")
    canvas.add(box(28, 76, 100, 81, 1), "e8e0cc", 5)
    out = abs(X - 64) - 25
    width = np.interp(Y, [16, 36, 52, 62, 72, 94], [23, 20, 13, 7, 11, 13])
    folds = np.sin((16 - out) / width * 7 * np.pi)
    drape = overlap(out - 16, 16 - width - out, band(16, 93) + 0.6 * folds)
    canvas.add(drape, shaded(rgb(cloth), 0.95 + 0.13 * folds), 6.5 + 0.6 * folds)
    canvas.add(mirrored(stroke((23, 60), (30.5, 63), 1.5)), GOLD, 8.5, 1, 0.6)
    canvas.add(union(stroke((20, 15), (108, 15), 1.5), mirrored(disc(19, 15, 3))), GOLD, 8, 1.5,
               0.9)


def wallpaper(canvas: Canvas) -> None:
    canvas.restart(7)
    canvas.fill(canvas.mottled("d6b07c", 0.018))
    canvas.stain(0.45 * inside(abs(abs(repeat(X, 32)) - 2.4) - 0.7), "a8683c")
    x, y = repeat(X, 32, 16), repeat(Y, 24, 20)
    petals = hypot(x, y * 0.85) - 2.5 - 4 * abs(np.cos(2 * np.arctan2(x, y)))
    canvas.stain(0.75 * inside(petals), "b0583c")
    canvas.stain(inside(hypot(x, y) - 1.5), "f0dca8")
    canvas.stain(0.7 * inside(hypot(abs(x) - 6.5, repeat(Y, 24, 8) + 0.5 * (abs(x) - 6.5)) - 1.7),
                 "7c8448")
    panelling(canvas, 82)
    _coving(canvas)


def wallpaper_picture(canvas: Canvas) -> None:
    """A boat on a lake under hills."""
    wallpaper(canvas)
    view = box(37, 25, 91, 63)
    canvas.add(view - 6, canvas.mottled("c8963c", 0.06, 2), 4, 2, 0.8)
    canvas.add(view - 1.6, "5a3c1c", 2.5, 0)
    canvas.add(view, ramp((Y - 25) / 26, "5c90c0 a8c8d8 f4d8a0"), 2.2, 0)
    for shape, colour in ((disc(77, 36, 4), "fff2c4"),
                          (polygon((30, 52), (49, 33), (58, 43), (64, 39), (80, 52)), "66749c"),
                          (46 + 2.5 * np.sin(X / 6 + 3.6) - Y, "4c7444"), (51 - Y, "467c9c"),
                          (polygon((70, 55), (70, 43), (62, 55)), "f4ecd8"),
                          (polygon((60, 56), (75, 56), (72, 59), (62, 59)), "7c3424")):
        canvas.stain(inside(overlap(shape, view)), canvas.mottled(colour, 0.05, 4, 1))


def wallpaper_window(canvas: Canvas) -> None:
    wallpaper(canvas)
    _curtained_window(canvas, "8c2c34")


def interior_window(canvas: Canvas) -> None:
    canvas.restart(zlib.crc32(b"interior-wall"))
    interior_wall(canvas)
    _curtained_window(canvas, "c0923c")


def _shelf(canvas: Canvas, top: float, count: int, tall: float, corner: float, paints: str,
           neck: float = 0, lid: float = 0) -> None:
    """A board that holds `count` labelled goods, in pairs of a colour."""
    half = 59 / count
    x, up = repeat(X, 2 * half, 5 + half), top - Y
    choices = palette(paints)
    colours = choices[((X - 5) // (4 * half)).astype(int) % len(choices)]
    width = half - 0.8 - neck * smoothstep(tall - 9, tall - 5, up)
    goods = corner_distance(abs(x) - width + corner, abs(up - tall / 2) - tall / 2 + corner)
    canvas.add(goods - corner, colours, 0, 1 + corner / 2, 0.5)
    canvas.stain(inside(overlap(goods - corner, tall - lid - up)), GOLD)
    label = overlap(abs(x) - half + 2, abs(up - 0.38 * tall) - 0.18 * tall)
    canvas.stain(0.9 * inside(label), "f2ead6")
    canvas.stain(inside(hypot(x, up - 0.38 * tall) - 0.3 * half), colours)
    canvas.add(band(top, top + 4), grain(canvas, "b8884c", upright=False), 2, shine=0.2)


def shop_shelves(canvas: Canvas) -> None:
    canvas.fill(grain(canvas, "5c4630"), -4)
    _shelf(canvas, 35, 14, 22, 1, "3f8a50 a83440 d8a838 3c78a8", neck=2, lid=2.5)
    _shelf(canvas, 62, 10, 18, 0.4, "e07c2c 3464b0 e4c440 c43834 48a090")
    _shelf(canvas, 87, 12, 14, 1.5, "7c4494 e09830 78a03c b83048", lid=2.5)
    _shelf(canvas, 116, 6, 20, 4, "b85c34 c8b078 5484a8")
    canvas.add(abs(repeat(X, 128)) - 4.5, grain(canvas, "a0703c"), 3, 1.5, 0.2)
    rail(canvas, 120, 130, 3.5)
    _coving(canvas)


def cafe_wall(canvas: Canvas) -> None:
    lay_stones(canvas, courses(canvas, 16, 8), "2f7060 357a68 2a6658", "cfc8b4", 0.45, 1, 0, 0.9)
    canvas.add(band(-2, 80), canvas.mottled("e8d8b8", 0.02, 24), 0.04 * canvas.noise(2), 0)
    canvas.add(band(77, 82), "e8e2d0", 2, 1.5, 0.9)
    canvas.add(band(120, 130), "24302e", 1.5, 1, 0.9)
    _coving(canvas)
    board = box(35, 19, 93, 67)
    canvas.add(board - 3.5, grain(canvas, "8a5a30", upright=False), 3, 1.2, 0.2)
    canvas.add(board, canvas.mottled("2a3230", 0.08), 2, 0)
    cup = union(overlap(disc(63, 26, 6.5), 26 - Y), outline(disc(70.5, 28.5, 2), 1),
                stroke((55, 33.5), (71, 33.5), 0.6),
                mirrored(stroke((41, 29), (50, 29), 0.5)))
    canvas.stain(0.9 * inside(cup), "f0d890")
    for y, end in ((41, 70), (47.5, 62), (54, 74), (60.5, 66)):
        scrawl = path([(x, y + canvas.random.uniform(0.3, 1.6) * (-1) ** step)
                       for step, x in enumerate(np.arange(41, end, 1.6))], 0.45)
        gap = abs(X - canvas.random.uniform(49, 57)) > 1.5
        canvas.stain(0.85 * inside(scrawl) * gap, "e8e8e0")
        canvas.stain(0.85 * inside(stroke((82, y), (87, y), 0.9)), "e8a0a0")


RECIPES = [wallpaper, wallpaper_picture, wallpaper_window, interior_window, shop_shelves, cafe_wall]
