"""Floors, ceilings and streets."""

import numpy as np

from ..canvas import Canvas
from ..fields import Field, palette, ramp, saturate, smoothstep
from ..shapes import SAMPLES, X, Y, box, disc, hypot, inside, outline, overlap, repeat, union
from .materials import (GOLD, courses, grain, grow_moss, lay_boards, lay_stones, rivets, rubble,
                        scatter_leaves)


def flagstones(canvas: Canvas) -> None:
    lay_stones(canvas, courses(canvas, 3, 3, 0.37, 0.2, 2.5), "756a5c 6a6258 7e705e 645e58 726452",
               "332d27", joint=0.8, bevel=2, rough=0.7, shine=0.25)


def cobbles(canvas: Canvas) -> None:
    lay_stones(canvas, rubble(canvas, 8, 8, 0.24), "8a857e 77767a 968c7c 6d6e74 8c7a68", "3c372f",
               joint=0.5, bevel=4, rough=0.4, shine=0.5)
    grow_moss(canvas, -0.15)


def pavement(canvas: Canvas) -> None:
    lay_stones(canvas, courses(canvas, 3, 3, 0), "a8a49c a09d98 b0aba0 9b9994", "5e5b56",
               joint=0.6, bevel=1.2, rough=0.3, shine=0.15)


def planks(canvas: Canvas) -> None:
    boards = lay_boards(canvas, 8, "9a6a3c 8a5c33 a57646 80542e", lengths=1, shine=0.4)
    rivets(canvas, abs(boards.x) - 4, abs(boards.y) - 60, -0.5, "2e2620", 0.8)


def marble(canvas: Canvas) -> None:
    tiles = courses(canvas, 2, 2, 0)
    dark = ((X // 64 + Y // 64) % 2).astype(int)
    canvas.fill("4a463e", -0.6)
    canvas.add(tiles.edge + 0.4, canvas.mottled(palette("d6cdb8 3b5a5c")[dark], 0.035, 30), 0,
               shine=0.55)
    for size in (50, 24):
        veins = smoothstep(0.12, 0, abs(canvas.noise(size, size * 2, 2) + tiles.each(canvas)))
        canvas.stain(0.3 * veins, "8c968c")
    inset = (abs(repeat(X, 64)) + abs(repeat(Y, 64)) - 9) * 0.7
    canvas.add(inset - 0.7, "4a463e", -0.4, 0)
    canvas.add(inset, canvas.mottled("b08442"), 0, shine=1)


def carpet(canvas: Canvas) -> None:
    canvas.fill("8a2129", 0.07 * canvas.noise(1))
    x, y = repeat(X, 64, 32), repeat(Y, 64, 32)
    diamond = abs(x) + abs(y)
    flower = hypot(x, y) - 6 - 7 * abs(np.cos(2 * np.arctan2(x, y)))
    for shape, colour in ((diamond - 27, "6c1824"), (outline(diamond - 30, 2), "c08a3c"),
                          (flower, "c08a3c"), (flower + 2.5, "1f4a58"), (diamond - 3, "e3cf9c"),
                          (60 - diamond, "c08a3c")):
        canvas.stain(inside(shape), colour)
    canvas.colour = canvas.mottled(canvas.colour, 0.06, 2)


def steel_floor(canvas: Canvas) -> None:
    plates = courses(canvas, 2, 2, 0, corner=2)
    canvas.fill("14181e", -2)
    canvas.add(plates.edge + 0.7, canvas.mottled(plates.colours(canvas, "59636e 515a66"), 0.06, 30),
               0, shine=0.7)
    x, y = repeat(X, 8, 4), repeat(Y, 8, 4)
    y = np.where((X // 8 + Y // 8) % 2 == 0, y, -y)
    tread = hypot((x + y) * 0.22, (x - y) * 0.7) - 1
    canvas.add(overlap(tread, plates.edge + 8), "737e8a", 0.9, 0.8, 0.9)
    rivets(canvas, abs(plates.x) - 27.5, abs(plates.y) - 27.5, 0, radius=1.5)


def water(canvas: Canvas, phase: float) -> None:
    lay_stones(canvas, courses(canvas, 8, 8, 0), "2c8ca4 2880a0 3498a8", "226c88", 0.4, 0.5, 0)
    canvas.fill(canvas.colour, 0.9 * canvas.noise(20, None, 3.5), shine=1)
    ripples = rubble(canvas, 4, 4, 0.45).edge + 1.3 * canvas.looping_noise(18, phase)
    canvas.stain(0.5 * np.exp(-abs(ripples) / 1.1), "c4f4f4")


def grass(canvas: Canvas) -> None:
    blades = canvas.noise(1.6, 3, 1.8)
    shade = 0.5 + 0.16 * blades + 0.08 * canvas.noise(24)
    canvas.fill(ramp(shade, "2c4c26 4e7634 8ea852"), 0.35 * blades)
    scatter_leaves(canvas, saturate(canvas.noise(16)), 130, 2, "3a7030 5c9440")
    scatter_leaves(canvas, saturate(canvas.noise(16) - 0.7), 14, 1.3, "f2d24a ffffff")


def gravel(canvas: Canvas) -> None:
    canvas.fill(canvas.mottled("a8987a", 0.06, 2), 0.1 * canvas.noise(1))
    for count, gap, height in ((26, 0.3, 0.5), (17, 1.2, 1)):
        pebbles = rubble(canvas, count + count % 2, count, 0.5)
        shape = overlap(pebbles.edge + gap, hypot(pebbles.x, pebbles.y) - 1.5
                        - pebbles.each(canvas))
        canvas.add(shape, pebbles.colours(canvas, "c4b498 b4a488 cfc4ac 9c9282 b89c78"), height)
    canvas.colour = canvas.mottled(canvas.colour, 0.025, 24)


def flower_bed(canvas: Canvas) -> None:
    canvas.fill(canvas.mottled("42301f", 0.14, 2), 0.3 * canvas.noise(2))
    clumps = rubble(canvas, 4, 4)
    scatter_leaves(canvas, saturate(-clumps.edge / 5), 1100, 3.4)
    blooms = rubble(canvas, 14, 14, 0.4)
    # A whole bloom takes the colour of the clump that its middle is in.
    middle = (((Y - blooms.y) * 2).astype(int) % SAMPLES,
              ((X - blooms.x) * 2).astype(int) % SAMPLES)
    colours = clumps.colours(canvas, "d8364a f2c63c ece6dc 9660cc e87aa4")[middle]
    radius = hypot(blooms.x, blooms.y) + 9 * (clumps.edge[middle] > -1.2)
    turn = np.arctan2(blooms.x, blooms.y) + blooms.each(canvas)
    canvas.add(radius - 2.2 - 1.3 * abs(np.cos(2.5 * turn)), colours, 6, 0.8)
    canvas.add(radius - 1, "e8a020", 6.4, 0.5)


def quay(canvas: Canvas) -> None:
    lay_stones(canvas, courses(canvas, 3, 2, 0.36, 0.12, 4), "8c8a88 807f82 948c86 7a7c80 8e8480",
               "3a3a36", joint=0.8, bevel=3.5, rough=0.55, shine=0.35)
    specks = canvas.noise(0.8)
    canvas.stain(0.45 * saturate(specks - 1), "34343a")
    canvas.stain(0.4 * saturate(-specks - 1), "d4ccc4")
    grow_moss(canvas, -0.4)


def beams(canvas: Canvas) -> None:
    lay_boards(canvas, 8, "523824 48301e 593d28")
    canvas.add(abs(repeat(Y, 64, 32)) - 6, grain(canvas, "422a18", upright=False), 4, 2)
    canvas.add(abs(repeat(X, 128)) - 9, grain(canvas, "3a2516"), 7, 2)


def coffers(canvas: Canvas) -> None:
    x, y = repeat(X, 64, 32), repeat(Y, 64, 32)
    square = overlap(abs(x), abs(y))
    canvas.fill(canvas.mottled("1f3558"), -4)
    canvas.add(21 - square, canvas.mottled("b08a44"), -1.5, 1.5, 0.7)
    canvas.add(24.5 - square, canvas.mottled("7e7462", 0.04), 1, 1.5)
    star = hypot(x, y) - 10 + 16 * abs(repeat(np.arctan2(x, y), np.pi / 4))
    canvas.add(star * 0.6, GOLD, -2, 1.5, 0.9)


def ceiling_panels(canvas: Canvas) -> None:
    canvas.fill("14181e", -2)
    canvas.add(courses(canvas, 2, 2, 0).edge + 0.8, canvas.mottled("3d4652", 0.04), 0, shine=0.4)
    canvas.stain(0.3 * np.exp(-disc(64, 64, 14).clip(0) / 16), "bfe4f0")
    canvas.add(box(44, 52, 84, 76, 4), "262d36", 2)
    canvas.add(union(box(48, 56, 80, 62, 2), box(48, 66, 80, 72, 2)), "e8f8ff", 2, 0, 0, "c8e8f8")


def asphalt(canvas: Canvas) -> None:
    canvas.restart(0)
    grit = canvas.noise(1)
    canvas.fill(canvas.mottled("45474e", 0.04, 30), 0.1 * grit, shine=0.3)
    canvas.stain(0.4 * saturate(grit - 1.4), "8c8c8c")


def _road_paint(canvas: Canvas, shape: Field, colour: str) -> None:
    asphalt(canvas)
    canvas.stain(inside(shape) * smoothstep(2.6, 0.6, canvas.noise(3)) * 0.92, colour)


def road_line_x(canvas: Canvas) -> None:
    _road_paint(canvas, box(28, 60, 100, 68), "e6c45a")


def road_line_y(canvas: Canvas) -> None:
    _road_paint(canvas, box(60, 28, 68, 100), "e6c45a")


def crossing_x(canvas: Canvas) -> None:
    _road_paint(canvas, overlap(abs(repeat(Y, 128 / 3, 64)) - 11, abs(X - 64) - 56), "e0ded6")


def crossing_y(canvas: Canvas) -> None:
    _road_paint(canvas, overlap(abs(repeat(X, 128 / 3, 64)) - 11, abs(Y - 64) - 56), "e0ded6")


RECIPES = [flagstones, cobbles, pavement, planks, marble, carpet, steel_floor, grass, beams,
           coffers, ceiling_panels, asphalt, road_line_x, road_line_y, crossing_x, crossing_y,
           gravel, flower_bed, quay]
