"""The paints that figures, props and weapons share."""

import numpy as np

from ..fields import Field
from .solids import Paint


def speckle(points: Field, scale: float = 60) -> Field:
    """Uneven values in about -1..1 that vary through space."""
    x, y, z = points.T * scale
    waves: Field = np.sin(x + 2 * np.sin(1.3 * y + z)) * np.sin(0.8 * y + 2 * np.sin(1.7 * z - x))
    return waves


def _grain(points: Field) -> Field:
    return 1 + 0.11 * speckle(points * np.array([1, 0.1, 1]), 170)


def _stock_grain(points: Field) -> Field:
    return 1 + 0.13 * speckle(points * np.array([1, 1, 0.08]), 600)


STEEL = Paint("9aa5b4", 0.9)
GUNMETAL = Paint("4c5462", 0.8)
BLACK = Paint("23262d", 0.3)
BRASS = Paint("d8a440", 1)
COPPER = Paint("d0703c", 1)
ORANGE = Paint("ee7a22", 0.5)
RED = Paint("d2322c", 0.5)
WHITE = Paint("eef0ee", 0.4)
OLIVE = Paint("5f7245", 0.4, pattern=lambda points: 1 + 0.03 * speckle(points, 200))
WOOD = Paint("9c6636", 0.1, pattern=_grain)
WALNUT = Paint("8c4c26", 0.5, pattern=_stock_grain)
CYAN_LIGHT = Paint("38d0f8", glows=True)
