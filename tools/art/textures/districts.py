"""The facades of an old town, a harbour and an office quarter, a storey a texture."""

import numpy as np

from ..canvas import Canvas
from ..fields import Field, rgb, shaded
from ..shapes import (X, Y, arch, band, box, disc, hypot, inside, mirrored, outline, overlap,
                      repeat, stroke, union)
from .joinery import DARK, DAYLIGHT, LAMPLIGHT, glaze, ledge
from .materials import IRON, courses, grain, lay_stones, rivets, scatter_leaves, weather

_BEAM = "54361f"
_LINTEL = "9a9284"
_CONCRETE = "d2d0c8"


def _beam(canvas: Canvas, shape: Field, upright: bool = True, height: float = 2) -> None:
    canvas.add(shape + 0.25 * canvas.noise(14, None, 3), grain(canvas, _BEAM, upright), height, 1.2)


def _timber_frame(canvas: Canvas) -> None:
    canvas.restart(11)
    canvas.fill(canvas.mottled("e8dcc0", 0.025, 24), 0.06 * canvas.noise(3))
    weather(canvas, 0.8)
    _beam(canvas, abs(repeat(X, 128)) - 5, height=2.5)
    _beam(canvas, abs(repeat(Y, 128)) - 6, False, 3)


def _leaded_window(canvas: Canvas, opening: Field) -> None:
    glaze(canvas, opening, LAMPLIGHT)
    lead = union(abs(repeat(X - 64 + 0.7 * Y, 9)), abs(repeat(64 - X + 0.7 * Y, 9))) - 0.5
    canvas.add(overlap(lead, opening), "2c2e34", -2.2, 0)
    _beam(canvas, union(outline(opening - 1, 4), overlap(abs(X - 64) - 1.7, opening)))


def _timber_storey(canvas: Canvas) -> None:
    _timber_frame(canvas)
    _beam(canvas, mirrored(union(stroke((5, 86), (36, 6), 3), stroke((5, 90), (36, 122), 2.6),
                                 stroke((5, 122), (36, 90), 2.6))), height=1.6)
    _beam(canvas, union(overlap(abs(abs(X - 64) - 26) - 3.5, band(5, 123)), box(61, 88, 67, 123)))
    _leaded_window(canvas, box(43, 34, 85, 83))
    _beam(canvas, union(band(84, 91), box(38, 27, 90, 33)), False, 2.6)


def timber_shop(canvas: Canvas) -> None:
    _timber_frame(canvas)
    _beam(canvas, mirrored(stroke((4, 30), (28, 5), 3)), height=1.6)
    _leaded_window(canvas, box(22, 38, 106, 92))
    _beam(canvas, mirrored(box(41, 38, 44, 92)))
    _beam(canvas, union(box(16, 31, 112, 38), box(15, 92, 113, 98)), False, 4)
    footing = courses(canvas, 10, 5, uneven=0.2, corner=2.5)
    canvas.add(band(103, 130), "5c554a", 2, 0)
    canvas.add(overlap(footing.edge + 0.6, 103 - Y),
               canvas.mottled(footing.colours(canvas, "9a9284 8a847a a89c88"), 0.06, 5), 4, 2)


def timber_windows(canvas: Canvas) -> None:
    _timber_storey(canvas)
    canvas.add(box(42, 85, 86, 95, 1), grain(canvas, "3f6848", upright=False), 6)
    scatter_leaves(canvas, inside(box(44, 80, 84, 87)), 60, 2.6)
    scatter_leaves(canvas, inside(box(44, 78, 84, 85)), 26, 1.7, "d42a3c ff7a8a")


def timber_cornice(canvas: Canvas) -> None:
    _timber_storey(canvas)
    _beam(canvas, band(6, 20), False, 3.5)
    canvas.add(overlap(band(8, 18), abs(repeat(X, 16, 8)) - 3), grain(canvas, "7a5030"), 6)
    x = repeat(X, 128 / 12)
    canvas.add(hypot(x, (Y - 5).clip(0)) - 5.1, canvas.mottled("a8502f", 0.08, 6), 8, 2.5)


def _dark_brick(canvas: Canvas) -> None:
    canvas.restart(12)
    lay_stones(canvas, courses(canvas, 20, 8), "62382e 54322c 6e4232 48302e 5c4038", "5c544c", 0.5,
               0.7, 0.3)
    weather(canvas, 1.6)
    pier = abs(repeat(X, 128)) - 8
    canvas.height = canvas.height + 2.5 * inside(pier)


def _warehouse_storey(canvas: Canvas, lights: tuple[str, str]) -> None:
    _dark_brick(canvas)
    for middle, light in zip((37, 91), lights):
        opening = arch(middle - 11, 46, middle + 11, 88)
        ring = overlap(opening - 6, Y - 58)
        canvas.add(ring, canvas.mottled("94583c", 0.08, 3), 1.2)
        wedges = repeat(np.arctan2(X - middle, 57 - Y), np.pi / 9, np.pi / 18) * 14
        canvas.carve(overlap(abs(wedges) - 0.4, ring), 0.6)
        glaze(canvas, opening, light, "243440")
        bars = union(abs(abs(X - middle) - 3.7), abs(repeat(Y, 10, 58))) - 0.6
        canvas.add(union(overlap(bars, opening), outline(opening + 0.5, 1.8)), "22282a", -1.5, 0.4)
        ledge(canvas, box(middle - 14, 88, middle + 14, 93), _LINTEL)
    tie = union(abs(X - 64 + Y - 110), abs(X - 64 - Y + 110)) * 0.7 - 1.1
    canvas.add(overlap(tie, disc(64, 110, 7)), "22242a", 2, 0.8, 0.5)
    ledge(canvas, band(124, 130), "7c766c", 3)


def warehouse_shop(canvas: Canvas) -> None:
    """Loading doors under a lamp."""
    _dark_brick(canvas)
    ledge(canvas, band(114, 130), "7c766c", 3)
    doors = box(24, 32, 104, 130)
    canvas.add(doors, grain(canvas, "35584c"), -2, 0, 0.2)
    canvas.carve(overlap(abs(repeat(X, 8)) - 0.4, doors), 0.6)
    leaves = mirrored(box(27, 57, 60.5, 122))
    braces = union(outline(leaves, 5), mirrored(stroke((28, 121), (60, 58), 2.4)))
    canvas.add(braces, canvas.mottled("406a5a", 0.06, 4), -0.5, 0.8, 0.2)
    fanlight = box(27, 36, 101, 52)
    glaze(canvas, fanlight, LAMPLIGHT, "243440")
    canvas.add(overlap(abs(repeat(X, 12.5, 64)) - 0.9, fanlight), "2c4a40", -1.5, 0.4)
    canvas.add(mirrored(union(box(22, 66, 44, 69.5, 1), box(22, 108, 44, 111.5, 1),
                              box(59, 83, 61.5, 95, 1))), "22242a", 1, 0.8, 0.6)
    canvas.add(box(18, 23, 110, 33), canvas.mottled(IRON, 0.1, 5), 3, shine=0.4)
    rivets(canvas, repeat(X.clip(19, 109), 10, 64), Y - 28, 3, radius=1.2)
    canvas.add(disc(64, 14, 3.5), "f4e4b0", 4, 2, glow="ffd890")
    canvas.add(overlap(disc(64, 14, 7.5), Y - 13.5), "22282a", 6, 2, 0.6)


def warehouse_windows(canvas: Canvas) -> None:
    _warehouse_storey(canvas, (LAMPLIGHT, DARK))


def warehouse_cornice(canvas: Canvas) -> None:
    _warehouse_storey(canvas, (DARK, LAMPLIGHT))
    corbels = union(band(6, 13), overlap(band(6, 19.2), abs(repeat(X, 16)) - 5),
                    overlap(band(6, 25.6), abs(repeat(X, 16)) - 2.5))
    canvas.height = canvas.height + (5 - canvas.height.clip(0)) * inside(corbels)
    canvas.stain(0.5 * inside(corbels), "94583c")
    ledge(canvas, band(-2, 7), _LINTEL, 7)


def _concrete_panels(canvas: Canvas) -> None:
    canvas.restart(13)
    canvas.fill(canvas.mottled(_CONCRETE, 0.018, 20), 0.03 * canvas.noise(1.5))
    canvas.carve(union(abs(repeat(X, 64)), abs(repeat(Y, 128))) - 0.5, 0.6)
    weather(canvas, 0.7)


def _ribbon(canvas: Canvas, lit: tuple[int, ...]) -> None:
    """A strip of four panes with blinds, of which those in `lit` show a light."""
    _concrete_panels(canvas)
    for pane in range(4):
        glass = box(32 * pane - 1, 40, 32 * pane + 33, 90)
        glaze(canvas, glass, DAYLIGHT if pane in lit else DARK, "1c4450")
        slats = 0.86 + 0.1 * np.sin(Y * 2.4)
        blind = overlap(glass, Y - 44 - 7 * ((3 * pane + lit[0]) % 4))
        canvas.add(blind, shaded(rgb("b4c4c8"), slats), -2.4, 0, 0.6,
                   shaded(canvas.glow, 0.7 * slats))
    canvas.glow = canvas.glow * 0.8
    frames = union(overlap(abs(repeat(X, 32)) - 1.3, band(40, 90)), abs(abs(Y - 65) - 24.5) - 1)
    canvas.add(frames, "3c444c", -1, 0.5, 0.8)
    canvas.add(band(35, 39.5), canvas.mottled("e0ded6", 0.015), 3)
    canvas.add(band(90, 93.5), canvas.mottled("e0ded6", 0.015), 2.5)


def concrete_shop(canvas: Canvas) -> None:
    """A glazed lobby between columns."""
    _concrete_panels(canvas)
    lobby = box(11, 28, 117, 116)
    glaze(canvas, lobby, DAYLIGHT, "1c4450")
    canvas.glow = canvas.glow * 0.75
    frosting = overlap(lobby, abs(abs(Y - 78) - 2.5) - 1)
    canvas.stain(0.6 * inside(frosting), "dce8ec")
    mullions = union(abs(abs(X - 64) - 18), abs(Y - 45)) - 1.1
    canvas.add(union(overlap(mullions, lobby), outline(lobby + 1, 2.4)), "3c444c", -1, 0.5, 0.8)
    canvas.add(band(116, 130), canvas.mottled("6c7074", 0.05, 2), 1.5, shine=0.4)
    canvas.add(band(20, 27), canvas.mottled("e0ded6", 0.015), 5)


def concrete_windows(canvas: Canvas) -> None:
    _ribbon(canvas, (0, 1))


def concrete_cornice(canvas: Canvas) -> None:
    _ribbon(canvas, (2,))
    canvas.carve(overlap(abs(repeat(X, 64, 32)) - 22, abs(repeat(Y, 4, 15)) - 0.9, band(13, 25)))
    canvas.add(band(-2, 6), canvas.mottled("8c949a", 0.02), 4, shine=0.6)


RECIPES = [timber_shop, timber_windows, timber_cornice, warehouse_shop, warehouse_windows,
           warehouse_cornice, concrete_shop, concrete_windows, concrete_cornice]
