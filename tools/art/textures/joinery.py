"""What several walls are fitted with: windows, ledges and panelling."""

import numpy as np

from ..canvas import Canvas
from ..fields import Field, blend, ramp, rgb, saturate, smoothstep
from ..shapes import X, Y, band, outline, overlap, repeat, union
from .materials import grain

LAMPLIGHT = "8c4416 cc8232 ecbc6c"
DAYLIGHT = "3f7fa0 9fd4e8 eafaff"
DARK = "000000 0a0e1c"


def glaze(canvas: Canvas, pane: Field, light: str, tint: str = "2c4560") -> None:
    """Glass that mirrors the sky by day and shows `light` at night."""
    streaks = smoothstep(0.3, 0.6, np.sin((X + 0.7 * Y) * 2 * np.pi / 42.67))
    glass = blend(rgb(tint), rgb("a9cde6"), saturate(0.55 - Y / 220 + 0.12 * streaks))
    room = ramp(0.95 - Y / 190 + 0.06 * canvas.noise(20, None, 3), light)
    canvas.add(pane, glass, -2.5, 0, 0.6, room)


def window(canvas: Canvas, opening: Field, middle: float, frame: str, light: str) -> None:
    """A window with curtains and glazing bars, centred on x = `middle`."""
    glaze(canvas, opening, light)
    curtain = overlap(opening, -np.roll(opening, 14, 1))
    curtain = union(curtain, overlap(opening, -np.roll(opening, -14, 1)))
    folds = (0.85 + 0.15 * np.sin(X * 2.2))[..., None]
    canvas.add(curtain, rgb("bfb59e") * folds, -2.4, 0, 0.6, canvas.glow * 0.6 * folds)
    bars = overlap(union(abs(X - middle) - 1, abs(Y - 62) - 1.3), opening)
    canvas.add(union(bars, outline(opening + 1, 2.6)), frame, -1, 0.6)


def ledge(canvas: Canvas, shape: Field, colour: str, height: float = 4) -> None:
    canvas.add(shape, canvas.mottled(colour, 0.035), height, 1.2)


def rail(canvas: Canvas, top: float, bottom: float, height: float = 3) -> None:
    canvas.add(band(top, bottom), grain(canvas, "633c20", upright=False), height, 1.5, 0.2)


def panelling(canvas: Canvas, top: float) -> None:
    """Raised panels from `top` down to the floor."""
    canvas.add(band(top, 130), grain(canvas, "7d4e2a"), 1, shine=0.3)
    panel = overlap(abs(repeat(X, 32, 16)) - 12, band(top + 9, 114))
    canvas.add(panel, "452815", -0.5, 0)
    canvas.add(panel + 1.2, grain(canvas, "94602f"), 1.5, 3, 0.3)
    rail(canvas, top - 2, top + 4, 4)
    rail(canvas, 119, 130)
