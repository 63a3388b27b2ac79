"""The two keys, whose bows repeat the lock plates of their doors."""

from ..canvas import Canvas
from ..fields import Field, Random
from ..shapes import box, disc, overlap, union
from ..textures.castle import crescent, sun


def _blade(top: float, size: float) -> Field:
    """Hangs down the middle of the square from `top`, and ends 72 * `size` below it."""
    def bar(left: float, upper: float, right: float, lower: float) -> Field:
        return box(64 + left * size, top + upper * size, 64 + right * size, top + lower * size,
                   2 * size)

    return union(bar(-6, 0, 6, 72), bar(0, 42, 24, 52), bar(0, 59, 24, 69))


def gold_key(top: float, size: float) -> Field:
    """The shape of a key that is 120 * `size` high."""
    y = top + 35 * size
    return overlap(union(sun(64, y, 37 * size, 8), _blade(top + 48 * size, size)),
                   -disc(64, y, 11 * size))


def silver_key(top: float, size: float) -> Field:
    return union(crescent(64, top + 31 * size, 31 * size), _blade(top + 54 * size, 0.92 * size))


def cast(random: Random, key: Field, metal: str) -> Field:
    """A key as a pickup, with a dark edge that shows it against snow."""
    canvas = Canvas(random)
    canvas.add(key - 1.1, "2a2018", 0, 0)
    canvas.add(key, metal, 2, 2.5, 0.8)
    return canvas.picture()
