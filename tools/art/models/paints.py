"""The texture that most models wear: a square for each paint."""

from ..canvas import Canvas
from ..fields import ramp, saturate
from ..shapes import Y, box
from ..textures.materials import grain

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
