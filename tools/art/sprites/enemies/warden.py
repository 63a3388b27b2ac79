"""The warden: an iron giant built around a furnace, with a gun for each forearm."""

from dataclasses import replace
from functools import partial

import numpy as np

from ...fields import Field, unit
from ..paints import BLACK, BRASS, GUNMETAL, RED, speckle
from ..rig import Leg
from ..solids import AHEAD, Model, Paint, ball, block, lathe, limb, moved, paired, tube, turned
from .soldier import BRACED, CRIMSON, Soldier, aimed, cape, rotary_barrels
from .views import Enemy, flare

_IRON = Paint("9c9894", 0.6, pattern=lambda points: 1 + 0.05 * speckle(points, 90))
_SOOT = Paint("403c40", 0.3)
_HORN = Paint("f0e2bc", 0.4)
_COALS = Paint("e83000", glows=True)
_WHITE_HOT = Paint("fff8dc", glows=True)
_FURNACE = np.array([0, 0.575, 0.165])


def _head(fire: Paint) -> Model:
    horn = [(0.06, 0.82, 0.03), (0.135, 0.83, 0.04), (0.18, 0.875, 0.06), (0.185, 0.92, 0.08),
            (0.16, 0.955, 0.09)]
    model = (moved(lathe([(0.72, 0.088), (0.83, 0.078), (0.865, 0.05), (0.885, 0.008)], _IRON),
                   (0, 0, 0.03))
             + tube((0, 0.822, 0.03), (0, 0.84, 0.03), 0.083, BRASS)
             + block((0, 0.785, 0.112), (0.018, 0.1, 0.018), BRASS)
             + block((0, 0.798, 0.075), (0.135, 0.04, 0.07), BLACK)
             + paired(turned(block((0.036, 0.798, 0.098), (0.05, 0.018, 0.03), fire), AHEAD, 14,
                             (0.036, 0.798, 0))))
    radii = (0.032, 0.03, 0.024, 0.016, 0.005)
    for start, end, thick, thin in zip(horn, horn[1:], radii, radii[1:]):
        model += paired(limb(start, end, thick, _HORN, thin / thick))
    return model


def _trunk(fire: Paint) -> Model:
    furnace = (tube((0, 0, -0.06), (0, 0, 0.02), 0.125, BRASS, 0.1)
               + ball((0, 0, 0), (0.105, 0.105, 0.016), fire))
    for x, half in ((-0.055, 0.09), (0, 0.105), (0.055, 0.09)):
        furnace += limb((x, -half, 0.02), (x, half, 0.02), 0.009, BLACK)
    half_trunk = (ball((0.255, 0.705, 0), (0.125, 0.09, 0.125), _IRON)
                  + ball((0.265, 0.67, 0), (0.128, 0.04, 0.13), BRASS)
                  + limb((0.29, 0.76, 0), (0.345, 0.84, 0), 0.03, _IRON, 0.15)
                  + ball((0.145, 0.71, 0.115), 0.028, CRIMSON)
                  + tube((0.085, 0.68, -0.135), (0.095, 0.83, -0.15), 0.034, _SOOT)
                  + tube((0.094, 0.815, -0.149), (0.096, 0.84, -0.151), 0.042, BRASS)
                  + ball((0.096, 0.838, -0.151), (0.028, 0.016, 0.028), fire))
    for y in (0.51, 0.56, 0.61):
        half_trunk += ball((0.155, y, 0.125), 0.012, BRASS)
    return (block((0, 0.595, 0), (0.42, 0.3, 0.3), _IRON, 0.36)
            + ball((0, 0.42, 0), (0.16, 0.1, 0.125), _SOOT)
            + block((0, 0.4, 0), (0.33, 0.05, 0.25), BRASS, 0.45)
            + block((0, 0.3, 0.118), (0.11, 0.2, 0.018), CRIMSON)
            + moved(furnace, _FURNACE) + paired(half_trunk)
            + moved(cape(0.745, 0.1, 0.21, 0.35, 0.55, CRIMSON), (0, 0, -0.065)))


def _leg() -> Leg:
    thigh = (limb((0, 0.37, 0), (0, 0.21, 0), 0.07, _SOOT, 0.85)
             + lathe([(0.255, 0.09), (0.38, 0.074)], _IRON))
    shin = (lathe([(0.05, 0.09), (0.1, 0.07), (0.2, 0.076)], _IRON)
            + ball((0, 0.21, 0.055), (0.058, 0.052, 0.042), BRASS))
    foot = block((0, 0.033, 0.03), (0.17, 0.066, 0.23), _IRON, 0.3)
    return Leg(thigh, shin, (0, 0.38, 0), (0, 0.21, 0), 0.115, foot)


def _rocket_tube() -> Model:
    return (tube((0, 0, -0.08), (0, 0, 0.24), 0.068, _IRON, 0.05)
            + tube((0, 0, 0.2), (0, 0, 0.26), 0.082, _SOOT, 0.056)
            + tube((0, 0, 0.06), (0, 0, 0.12), 0.073, CRIMSON)
            + limb((0, 0, 0.21), (0, 0, 0.265), 0.046, RED, 0.35))


def _rotary_gun() -> Model:
    return (tube((0, 0, -0.06), (0, 0, 0.09), 0.076, _IRON)
            + tube((0, 0, 0.07), (0, 0, 0.1), 0.081, BRASS)
            + rotary_barrels(0.09, 0.28, 0.064, hot=False))


def _sleeve(firing: bool, side: float, shoulder: Field, elbow: Field, hand: Field) -> Model:
    gun = _rocket_tube() if side > 0 else _rotary_gun()
    x, y, z = unit(hand - elbow)
    return (limb(shoulder, elbow, 0.06, GUNMETAL)
            + aimed(gun + (flare((0, 0, 0.29), 0.19) if firing else []), elbow,
                    np.degrees(np.arcsin(y)), np.degrees(np.arctan2(x, z))))


def warden() -> Enemy:
    def burning(fire: Paint) -> Soldier:
        return Soldier(_head(fire), _trunk(fire), _leg(), partial(_sleeve, False), (0.27, 0.66, 0),
                       0.17, stride=0.7, rock=2)

    def arms(of: Soldier, x: float, y: float, z: float, lift: float = 0) -> Model:
        return of.arm(1, (x, y, z), lift) + of.arm(-1, (-x, y, z), lift)

    def dying(progress: float) -> Model:
        fire = _WHITE_HOT if progress < 0.3 else _COALS if progress < 0.8 else _SOOT
        model = burning(fire).dying(progress, forward=True, yaw=42, fling_out=-0.15, shrink=0.17)
        bursts = {1: (-0.1, 0.6), 2: (0.17, 0.68), 3: (-0.14, 0.42), 4: (0.08, 0.5)}
        burst = bursts.get(round(8 * progress))
        return model + (flare((*burst, 0.4), 0.2) if burst else [])

    body, flaring = burning(_COALS), burning(_WHITE_HOT)
    firing = replace(body, sleeve=partial(_sleeve, True))
    carrying = arms(body, 0.34, 0.44, 0.14)
    raised = [part for side in (-1, 1) for part in _sleeve(
        False, side, np.array([0.27 * side, 0.66, 0]), np.array([0.37 * side, 0.66, 0.07]),
        np.array([0.385 * side, 0.9, 0.1]))]
    return Enemy(body.posed(carrying), lambda step: body.walking(carrying, step),
                 flaring.posed(raised + flare(_FURNACE, 0.27, "ffb040 fff4c8 ffffff ffffff"),
                               BRACED, -4, splay=13),
                 firing.posed(arms(firing, 0.28, 0.53, 0.13), BRACED, splay=13), dying,
                 body.flinching(arms(body, 0.25, 0.54, 0.14), 0.65))
