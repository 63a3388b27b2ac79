"""What most models wear: a square for each paint, with a screen and bark in their margins."""

import numpy as np

from ..canvas import Canvas
from ..fields import Field, blend, ramp, rgb, saturate
from ..shapes import X, Y, box
from ..textures.materials import grain

#: The squares of the "model-paints" texture, in rows of three.
IRON, LAMP, WOOD, STONE, WATER, NEEDLES, GOLD, ENAMEL, GLASS = range(9)
_SQUARE = 128 / 3
#: Left, top, right and bottom in texels. No painted face reaches this near to a square's edge.
_SCREEN, _BARK = (78, 80, 92, 90), (80, 2, 91, 72)
#: The texture coordinates of their corners, from the bottom left.
SCREEN, BARK = (np.array([(area[x], 128 - area[y]) for x, y in ((0, 3), (2, 3), (2, 1), (0, 1))])
                / 128 for area in (_SCREEN, _BARK))


def _scrolling_text(phase: float) -> Field:
    row = (Y - _SCREEN[1] + round(phase / (2 * np.pi) * 8)) % 8
    length = np.choose((row // 2).astype(int), [11, 6, 9, 4])
    ink = (row % 2 < 1) & (X > _SCREEN[0] + 1) & (X < _SCREEN[0] + 1 + length)
    return blend(rgb("0c3050"), rgb("90f0ff"), ink.astype(float))


def _needles(canvas: Canvas, down: Field) -> Field:
    """Sprays that fan out and down, pale at their tips."""
    sprays = (down * 5 + 0.9 * abs(X % 6.4 / 6.4 - 0.5) * 2 + 0.25 * canvas.noise(3)) % 1
    return ramp(saturate(0.02 + 0.42 * down + 0.42 * sprays + 0.13 * canvas.noise(0.7, 2)),
                "0c2014 1c4024 2f6128 4c8a32 8cb84c")


def model_paints(canvas: Canvas, phase: float) -> None:
    down = Y % _SQUARE / _SQUARE
    ripples = np.exp(-abs(canvas.looping_noise(5, phase)) * 4)
    paints = {IRON: (canvas.mottled("39434a"), 0.6),
              LAMP: (ramp(down, "fff4d0 ffd078"), 0),
              WOOD: (grain(canvas, "a8703c", upright=False), 0.2),
              STONE: (canvas.mottled("c9c0ac", 0.05, 5), 0.1),
              WATER: (blend(rgb("3c98bc"), rgb("c4f4f4"), 0.55 * ripples), 1),
              NEEDLES: (_needles(canvas, down), 0),
              GOLD: (canvas.mottled("e2ac45"), 1),
              ENAMEL: (canvas.mottled("b8302c", 0.01), 1),
              GLASS: (ramp(down, "7ca4c0 22344a"), 1)}
    for paint, (colour, shine) in paints.items():
        left, top = paint % 3 * _SQUARE, paint // 3 * _SQUARE
        canvas.add(box(left - 1, top - 1, left + _SQUARE + 1, top + _SQUARE + 1), colour, 0, 0,
                   shine, colour if paint == LAMP else "000000")
    text = _scrolling_text(phase)
    canvas.add(box(*_SCREEN), text, 0, 0, 0, 0.8 * text)
    canvas.add(box(*_BARK), ramp(saturate(0.5 + 0.25 * canvas.noise(1, 7)), "2c1c12 54391f 7a5838"),
               0, 0)
