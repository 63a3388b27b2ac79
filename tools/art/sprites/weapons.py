"""The three weapons, in metres, pointing along -z with the top of the grip at the origin."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ..fields import Field, Random, over, sheet
from .effects import flash
from .paints import (BLACK, BRASS, CYAN_LIGHT, GUNMETAL, OLIVE, ORANGE, RED, STEEL, WALNUT, speckle)
from .solids import (ACROSS, UP, Model, Paint, Vector, ball, block, fused, limb, moved, paired,
                     tube, turned)
from .studio import Camera, photograph


def _padded_leather(points: Field) -> Field:
    ribs: Field = np.sin((points @ np.array([0.45, 1, -0.3])) * 230) ** 16
    return 1 - 0.3 * ribs + 0.07 * speckle(points, 900)


GLOVE = Paint("62442e", 0.3, pattern=_padded_leather)
SLEEVE = Paint("3c4658", 0.05, pattern=lambda points: 1 + 0.1 * speckle(points * (1, 2.5, 1), 60))

#: The lower half of the screen, below the crosshair.
_IN_HAND = Camera(-0.25, 0, 0.5, 384, perspective=True)


def _grip(paint: Paint) -> Model:
    return (turned(block((0, -0.045, 0), (0.029, 0.105, 0.046), paint, 0.35), ACROSS, -14)
            + block((0, -0.034, -0.042), (0.01, 0.006, 0.055), GUNMETAL)
            + block((0, -0.018, -0.067), (0.01, 0.036, 0.006), GUNMETAL))


def pistol(action: float = 0) -> Model:
    """`action` is how far the slide has come back, from 0 to 1."""
    slide = (block((0, 0.029, -0.066), (0.032, 0.032, 0.19), STEEL, 0.24)
             + block((0, 0.0445, -0.075), (0.012, 0.004, 0.15), GUNMETAL)
             + block((0, 0.031, -0.085), (0.0335, 0.005, 0.095), CYAN_LIGHT)
             + block((0, 0.027, 0.028), (0.019, 0.02, 0.005), GUNMETAL)
             + block((0, 0.05, -0.152), (0.004, 0.011, 0.01), ORANGE)
             + paired(block((0.0085, 0.049, 0.019), (0.009, 0.011, 0.01), BLACK)
                      + ball((0.0085, 0.05, 0.024), 0.002, CYAN_LIGHT)))
    for groove in range(5):
        slide += block((0, 0.028, 0.016 - 0.008 * groove), (0.0335, 0.02, 0.003), GUNMETAL)
    return (moved(slide, (0, 0, 0.03 * action)) + _grip(BLACK)
            + tube((0, 0.03, -0.05), (0, 0.03, -0.172), 0.0095, GUNMETAL, 0.005)
            + block((0, 0.005, -0.06), (0.03, 0.021, 0.185), GUNMETAL)
            + limb((0, 0.014, 0.03), (0, 0.026, 0.041), 0.004, BLACK))


def shotgun(action: float = 0) -> Model:
    """`action` is how far the pump has come back, from 0 to 1."""
    pump = block((0, -0.004, -0.29), (0.062, 0.046, 0.17), WALNUT, 0.42)
    for rib in range(6):
        pump += block((0, -0.005, -0.235 - 0.022 * rib), (0.064, 0.04, 0.005), BLACK, 0.45)
    shells: Model = []
    for z in (-0.045, -0.068, -0.091, -0.114):
        shells += (tube((-0.033, -0.012, z), (-0.033, 0.03, z), 0.0095, RED)
                   + tube((-0.033, 0.026, z), (-0.033, 0.038, z), 0.0102, BRASS))
    return (paired(tube((0.0135, 0.034, -0.14), (0.0135, 0.034, -0.5), 0.014, STEEL, 0.01))
            + block((0, 0.047, -0.32), (0.008, 0.006, 0.35), GUNMETAL)
            + block((0, 0.03, -0.44), (0.059, 0.036, 0.016), GUNMETAL, 0.45)
            + ball((0, 0.054, -0.488), 0.005, ORANGE)
            + tube((0, 0.002, -0.14), (0, 0.002, -0.45), 0.012, GUNMETAL)
            + block((0, 0.02, -0.07), (0.052, 0.064, 0.17), GUNMETAL, 0.3)
            + block((0, 0.022, -0.15), (0.058, 0.066, 0.014), BRASS, 0.45)
            + block((0, 0.052, -0.07), (0.018, 0.005, 0.12), STEEL)
            + paired(block((0.007, 0.058, -0.02), (0.006, 0.012, 0.008), BLACK))
            + turned(block((0, 0.014, 0.1), (0.04, 0.056, 0.2), WALNUT, 0.4), ACROSS, 13)
            + moved(pump, (0, 0, 0.045 * action)) + shells + _grip(WALNUT))


def launcher(action: float = 0) -> Model:
    """`action` is more than 0 while the tube is empty."""
    def ring(z: float, length: float, radius: float, paint: Paint) -> Model:
        return tube((0, 0.05, z), (0, 0.05, z - length), radius, paint, 0.036)

    lamp = Paint("ff4030" if action else "60f070", glows=True)
    sight = (block((-0.062, 0.085, -0.15), (0.044, 0.04, 0.07), GUNMETAL)
             + block((-0.062, 0.086, -0.116), (0.032, 0.027, 0.006), BLACK)
             + tube((-0.062, 0.086, -0.115), (-0.062, 0.086, -0.112), 0.01, lamp, 0.0075)
             + ball((-0.062, 0.086, -0.113), 0.0028, lamp))
    rail = block((0, 0.097, -0.13), (0.02, 0.008, 0.26), BLACK)
    for tooth in range(10):
        rail += block((0, 0.102, -0.015 - 0.025 * tooth), (0.024, 0.006, 0.012), GUNMETAL)
    return (ring(0.2, 0.6, 0.046, OLIVE) + ring(-0.37, 0.08, 0.06, GUNMETAL)
            + ring(-0.33, 0.03, 0.05, ORANGE) + ring(-0.28, 0.02, 0.052, STEEL)
            + ring(-0.06, 0.022, 0.051, STEEL) + ring(-0.02, 0.016, 0.048, ORANGE)
            + ring(0.23, 0.06, 0.056, GUNMETAL) + sight + rail
            + block((0, 0.115, -0.42), (0.005, 0.022, 0.012), ORANGE)
            + ([] if action else limb((0, 0.05, -0.43), (0, 0.05, -0.49), 0.032, RED, 0.35))
            + _grip(BLACK) + block((0, -0.03, -0.27), (0.03, 0.09, 0.036), BLACK, 0.4))


def _gloved(hand: Model, wrist: Vector, way: Vector) -> Model:
    """Joins a hand to a forearm that leaves the wrist along `way`."""
    start, along = np.array(wrist), np.array(way)
    return (fused(hand + limb(start, start + 0.2 * along, 0.023, GLOVE, 1.1), 0.0035)
            + tube(start + 0.1 * along, start + 0.22 * along, 0.034, GUNMETAL)
            + tube(start + 0.13 * along, start + 0.145 * along, 0.035, ORANGE)
            + limb(start + 0.3 * along, start + along, 0.035, SLEEVE, 1.35))


def _trigger_hand() -> Model:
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


def _front_hand(x: float, y: float, z: float) -> Model:
    """The left hand, cupped under a point and `x` to the left of it."""
    palm = (ball((-0.6 * x, -0.022, 0.012), (0.03, 0.024, 0.044), GLOVE)
            + limb((-x, -0.018, 0.04), (-x - 0.006, 0.008, 0.008), 0.014, GLOVE, 0.75)
            + limb((-x - 0.006, 0.008, 0.008), (-x + 0.002, 0.02, -0.028), 0.01, GLOVE, 0.9))
    hand = _gloved(palm, (-x, -0.034, 0.05), (-0.085, -0.12, 0.19))
    for finger in range(4):
        along = 0.022 - 0.021 * finger
        hand += limb((x - 0.006, -0.02, along), (x, 0.014, along - 0.008), 0.0105, GLOVE)
    return moved(hand, (0, y, z))


@dataclass(frozen=True)
class Hold:
    """How a weapon is seen in the hand."""

    model: Callable[[float], Model]
    place: Vector
    yaw: float
    muzzle: Vector
    flash_radius: float
    kick_degrees: float


_HOLDS = [
    Hold(pistol, (0.036, -0.14, -0.5), 8, (0, 0.035, -0.19), 0.1, 9),
    Hold(lambda action: shotgun(action) + _front_hand(0.034, -0.006, -0.29 + 0.045 * action),
         (0.04, -0.2, -0.35), 3, (0, 0.04, -0.53), 0.135, 4),
    Hold(lambda action: launcher(action) + _front_hand(0.024, -0.025, -0.27),
         (0.045, -0.29, -0.47), 2.5, (0, 0.07, -0.48), 0.17, 3),
]


def _in_hand(random: Random, hold: Hold, action: float, firing: bool) -> Field:
    def placed(model: Model) -> Model:
        tilted = turned(turned(model, ACROSS, hold.kick_degrees * action), UP, hold.yaw)
        return moved(moved(tilted, hold.place), (0, -0.012 * action, 0.02 * action))

    picture = photograph(placed(hold.model(action) + _trigger_hand()), _IN_HAND).picture
    if not firing:
        return picture
    muzzle = placed(ball(hold.muzzle, 1, BLACK))[0].position
    fire = flash(random, _IN_HAND, muzzle, hold.flash_radius)
    return over(picture * np.array([1.22, 1.08, 0.92, 1]), fire)


def weapons(random: Random) -> Field:
    return sheet([[_in_hand(random, hold, action, firing)
                   for action, firing in ((0, False), (0.3, True), (1, False))] for hold in _HOLDS])
