"""The gloved hands that hold a weapon, and the grip that fits the right one."""

import numpy as np

from ...fields import Field
from ..paints import GUNMETAL, ORANGE, speckle
from ..solids import ACROSS, Model, Paint, Vector, ball, block, fused, limb, moved, tube, turned


def _padded_leather(points: Field) -> Field:
    ribs: Field = np.sin((points @ np.array([0.45, 1, -0.3])) * 230) ** 16
    return 1 - 0.3 * ribs + 0.07 * speckle(points, 900)


GLOVE = Paint("62442e", 0.3, pattern=_padded_leather)
SLEEVE = Paint("3c4658", 0.05, pattern=lambda points: 1 + 0.1 * speckle(points * (1, 2.5, 1), 60))


def grip(paint: Paint) -> Model:
    return (turned(block((0, -0.045, 0), (0.029, 0.105, 0.046), paint, 0.35), ACROSS, -14)
            + block((0, -0.034, -0.042), (0.01, 0.006, 0.055), GUNMETAL)
            + block((0, -0.018, -0.067), (0.01, 0.036, 0.006), GUNMETAL))


def _gloved(hand: Model, wrist: Vector, way: Vector) -> Model:
    """Joins a hand to a forearm that leaves the wrist along `way`."""
    start, along = np.array(wrist), np.array(way)
    return (fused(hand + limb(start, start + 0.2 * along, 0.023, GLOVE, 1.1), 0.0035)
            + tube(start + 0.1 * along, start + 0.22 * along, 0.034, GUNMETAL)
            + tube(start + 0.13 * along, start + 0.145 * along, 0.035, ORANGE)
            + limb(start + 0.3 * along, start + along, 0.035, SLEEVE, 1.35))


def trigger_hand() -> Model:
    palm = (ball((0.014, -0.04, 0.016), (0.021, 0.04, 0.04), GLOVE)
            + limb((0.014, -0.018, 0.03), (-0.012, -0.018, 0.026), 0.011, GLOVE)
            + limb((-0.006, -0.044, 0.04), (-0.023, -0.016, 0.01), 0.015, GLOVE, 0.7)
            + limb((-0.024, -0.014, 0.004), (-0.024, -0.004, -0.032), 0.0095, GLOVE, 0.9)
            + limb((0.026, -0.014, 0), (0.02, -0.016, -0.05), 0.011, GLOVE, 0.8))
    fingers: Model = []
    for finger in range(3):
        y, z = -0.038 - 0.018 * finger, -0.026 + 0.005 * finger
        fingers += (limb((0.02, y, z), (-0.016, y, z), 0.0102, GLOVE)
                    + limb((-0.018, y, z), (-0.022, y, z + 0.02), 0.0098, GLOVE))
    return _gloved(palm, (0.012, -0.055, 0.045), (0.035, -0.14, 0.2)) + fingers


def front_hand(x: float, y: float, z: float) -> Model:
    """The left hand, cupped under a point and `x` to the left of it."""
    palm = (ball((-0.6 * x, -0.022, 0.012), (0.03, 0.024, 0.044), GLOVE)
            + limb((-x, -0.018, 0.04), (-x - 0.006, 0.008, 0.008), 0.014, GLOVE, 0.75)
            + limb((-x - 0.006, 0.008, 0.008), (-x + 0.002, 0.02, -0.028), 0.01, GLOVE, 0.9))
    hand = _gloved(palm, (-x, -0.034, 0.05), (-0.085, -0.12, 0.19))
    for finger in range(4):
        along = 0.022 - 0.021 * finger
        hand += limb((x - 0.006, -0.02, along), (x, 0.014, along - 0.008), 0.0105, GLOVE)
    return moved(hand, (0, y, z))
