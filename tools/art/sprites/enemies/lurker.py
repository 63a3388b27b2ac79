"""The lurker: a gargoyle that passes for a statue until it wakes."""

from ...fields import Field, Random
from ..paints import BLACK
from ..solids import Paint, ball, limb, paired, web
from ..studio import photograph

_STONE = Paint("b4b0b8", 0.05)


def gargoyle(_: Random) -> Field:
    half = (limb((0.07, 0.13, 0), (0.15, 0.22, 0.1), 0.055, _STONE)
            + limb((0.15, 0.22, 0.1), (0.14, 0.03, 0.05), 0.035, _STONE)
            + limb((0.11, 0.38, 0.05), (0.06, 0.03, 0.17), 0.04, _STONE, 0.7)
            + limb((0.04, 0.5, 0.1), (0.1, 0.6, 0.08), 0.022, _STONE, 0.3)
            + ball((0.03, 0.46, 0.165), 0.014, BLACK)
            + web((0.05, 0.36, -0.1), (0.2, 0.66, -0.1), (0.24, 0.06, -0.1), 0.03, _STONE))
    return photograph(paired(half) + ball((0, 0.28, 0), (0.12, 0.17, 0.1), _STONE)
                      + ball((0, 0.45, 0.1), 0.075, _STONE)).picture
