"""Walls that are not stone: timber, steel, doors, fences and hedges."""

import numpy as np

from ..canvas import Canvas
from ..fields import Field, palette, rgb, saturate, smoothstep
from ..shapes import (X, Y, band, box, disc, hypot, inside, mirrored, outline, overlap, polygon,
                      repeat, union)
from .joinery import panelling, rail
from .materials import (GOLD, IRON, OAK, courses, grain, lay_boards, rivets, scatter_leaves,
                        weather)


def wood(canvas: Canvas) -> None:
    lay_boards(canvas, 8, "a06c3a 8f5e31 ab7743 86552c", shine=0.2)
    panelling(canvas, 82)
    rail(canvas, -2, 9)
    rivets(canvas, repeat(X, 16, 8), Y - 14, 0, IRON, 1)


def interior_wall(canvas: Canvas) -> None:
    canvas.fill(canvas.mottled("5f8a78", 0.02))
    canvas.stain(0.5 * inside(abs(repeat(X, 16)) - 1), "41695c")
    canvas.stain(0.7 * inside(abs(repeat(X, 16, 8)) * 1.5 + abs(repeat(Y, 16, 4)) - 3), "d8c990")
    panelling(canvas, 82)
    canvas.add(band(-2, 7), canvas.mottled("e4dac2", 0.02), 3, 2)


def bookshelf(canvas: Canvas) -> None:
    canvas.fill(grain(canvas, "2e1c10"), -6)
    books = courses(canvas, 4, 22, uneven=0.25, corner=0.1)
    top = -7.5 + 3.5 * books.each(canvas) + 40 * (books.each(canvas) > 0.84)
    spines = overlap(books.edge + 0.25, top - books.y)
    colours = books.colours(canvas, "9c2f2c 2d5a8c 2f6b48 b58a3c 6a3a6e 8a5430 d1c2a0 7c2430")
    canvas.add(spines, colours, -0.5 + books.each(canvas), 1.8, 0.2)
    gilt = union(abs(books.y - top - 3.5), abs(books.y - 9)) - 0.55
    canvas.stain(0.85 * inside(overlap(gilt, spines + 0.5)), GOLD)
    canvas.add(abs(repeat(Y, 32)) - 2.6, grain(canvas, "8a5730", upright=False), 2, shine=0.2)
    canvas.add(abs(repeat(X, 128)) - 5, grain(canvas, "7a4a28"), 3, 1.5, 0.2)


def door(canvas: Canvas) -> None:
    lay_boards(canvas, 7, "b0702f 9c602a a8682c 925826", shine=0.2)
    iron = canvas.mottled(IRON, 0.1, 5)
    canvas.add(-box(4, 4, 124, 124), iron, 2, shine=0.6)
    for y in (26, 102):
        canvas.add(band(y - 5, y + 5), iron, 2.5, shine=0.6)
        rivets(canvas, repeat(X, 128 / 7, 64), Y - y, 2.5, radius=2.1)
    canvas.add((abs(X - 64) + abs(Y - 60) - 20) * 0.7, iron, 2, shine=0.6)
    canvas.add(outline(disc(64, 68, 11), 3.6), GOLD, 5.5, 1.8, 1)
    canvas.add(disc(64, 57, 5), GOLD, 7, 4, 1)
    weather(canvas, 1.5)


def door_frame(canvas: Canvas) -> None:
    """Grey, since it stands beside every kind of door and wall."""
    canvas.fill(canvas.mottled("4a505c", 0.07), shine=0.5)
    canvas.add(mirrored(X - 34), canvas.mottled("6d7178", 0.09), 3, 2, 0.2)
    canvas.add(abs(X - 64) - 11, canvas.mottled("b88c3c"), 1.5, shine=0.9)
    canvas.add(abs(X - 64) - 7, "14151a", -3, 0)
    rivets(canvas, abs(X - 64) - 21, repeat(Y, 128 / 6, 128 / 12), 0, radius=2.2)


def fence(canvas: Canvas) -> None:
    """Wooden pickets."""
    for y in (48, 104):
        canvas.add(band(y - 4, y + 4), grain(canvas, "7d5a38", upright=False), 0)
    x = repeat(X, 128 / 6, 128 / 12)
    colours = courses(canvas, 6, 1).transposed().colours(canvas, OAK) * 1.25
    canvas.add(overlap(abs(x) - 5.5, (14 + 1.5 * abs(x) - Y) * 0.55), grain(canvas, colours), 3)
    rivets(canvas, x, abs(Y - 76) - 28, 3, IRON, 1)
    canvas.stain(0.5 * smoothstep(100, 135, Y + 5 * canvas.noise(4, 20)), "42522a")


def railings(canvas: Canvas) -> None:
    """Wrought iron with gilded spear heads."""
    x = repeat(X, 16, 8)
    iron = canvas.mottled("343a46", 0.1, 4)
    canvas.add(outline(hypot(repeat(X, 16), Y - 35) - 5.2, 2), iron, 1, shine=0.7)
    canvas.add(overlap(abs(x) - 1.6, 14 - Y), iron, 2, 1.6, 0.7)
    for y in (27, 43, 108):
        canvas.add(band(y - 1.7, y + 1.7), iron, 3, 1.5, 0.7)
    canvas.add(abs(x) + np.maximum((13 - Y) * 0.36, (Y - 13) * 0.7) - 4, GOLD, 3, 2.5, 1)
    canvas.add(band(117, 130), canvas.mottled("8f8c86", 0.07), 4, 2)


def hedge(canvas: Canvas) -> None:
    canvas.fill("12261a")
    scatter_leaves(canvas, np.ones(X.shape), 1500, 4.2, "14301c 1f4423 2f6128")
    scatter_leaves(canvas, saturate(canvas.noise(20) + 0.8), 1100, 3.6, "2a5a28 47802f 78a840")
    scatter_leaves(canvas, saturate(canvas.noise(14) - 1), 36, 1.8, "e08aa8 fbe3ea")


def _steel_plate(canvas: Canvas, shape: Field, colour: str, height: float = 0) -> None:
    """Painted steel, worn bright along its edges."""
    canvas.add(shape, canvas.mottled(colour, 0.03, 30), height, 1.4, 0.6)
    worn = smoothstep(1.2, 1.6, canvas.noise(4) * 0.6 + saturate(1 + shape / 4))
    canvas.stain(0.55 * worn * inside(shape), "b4bcc4")


def _hazard_stripes(canvas: Canvas, shape: Field, height: float) -> None:
    stripes = palette("e8b02c 23252b")[((X + Y) // 8 % 2).astype(int)]
    canvas.add(shape, canvas.mottled(stripes, 0.08, 5), height)


def _steel_wall(canvas: Canvas) -> None:
    canvas.fill("14181e", -2)
    x = repeat(X, 64, 32)
    _steel_plate(canvas, overlap(abs(x) - 31.3, band(13, 84)), "8794a0")
    _steel_plate(canvas, overlap(abs(x) - 31.3, band(85, 116)), "3f5868")
    _steel_plate(canvas, union(band(-2, 12), band(117, 130)), "39414c", 2.5)
    canvas.stain(0.9 * inside(band(72, 79)) * (canvas.noise(3) < 1.5), "dd7a28")
    canvas.carve(overlap(abs(x) - 18, abs(repeat(Y, 5, 100.5)) - 1.1, band(92, 109)), 2)
    rivets(canvas, abs(x) - 26, abs(Y - 42) - 23, 0, radius=1.5)
    rivets(canvas, repeat(X, 16, 8), abs(Y - 64) - 58, 2.5, radius=1.5)


def steel_panel(canvas: Canvas) -> None:
    _steel_wall(canvas)
    weather(canvas, 1.6)


def steel_light(canvas: Canvas) -> None:
    _steel_wall(canvas)
    tube = box(58, 22, 70, 106, 5)
    canvas.stain(0.55 * np.exp(-tube.clip(0) / 14), "7fe8ff")
    _steel_plate(canvas, tube - 5, "2a3642", 3)
    light = rgb("48d8ff") + saturate(-tube / 6)[..., None] * 0.7
    canvas.add(tube, light, 3, 0, 1, light)
    canvas.add(overlap(abs(repeat(Y, 21, 53.5)) - 1, tube - 2), "2a3642", 4)


def steel_door(canvas: Canvas) -> None:
    _steel_plate(canvas, box(-4, -4, 132, 132), "39414c")
    _steel_plate(canvas, polygon((18, 7), (110, 7), (121, 18), (121, 121), (7, 121), (7, 18)),
                 "c9702a", 2)
    _hazard_stripes(canvas, box(7, 100, 121, 116), 2.4)
    _steel_plate(canvas, box(32, 24, 96, 50, 8), "39414c", 4)
    canvas.add(box(37, 29, 91, 45, 5), rgb("3fb8d8") * (1.5 - Y / 60)[..., None], 2, 0, 1, "2890b0")
    canvas.add(overlap(outline(Y - 84 + 0.6 * (24 - abs(X - 64)), 7), abs(X - 64) - 24),
               "efe6d2", 2.2, 0)
    rivets(canvas, abs(X - 64) - 49, repeat(Y.clip(14, 94), 22, 24), 2)
    weather(canvas, 1.6)


def awning_cloth(canvas: Canvas) -> None:
    stripes = palette("c23a36 f1e6cf")[((X + 8) // 16 % 2).astype(int)]
    canvas.fill(canvas.mottled(stripes, 0.025, 2), 1.2 * np.cos(X * np.pi / 16))
    weather(canvas, 0.7)


RECIPES = [wood, interior_wall, bookshelf, door, door_frame, fence, railings, hedge, steel_panel,
           steel_light, steel_door, awning_cloth]
