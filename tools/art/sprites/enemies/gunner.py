"""The gunner: a broad heavy in blue steel, with a rotary gun and a drum of ammunition."""

import numpy as np

from ...fields import Field
from ..paints import BLACK, BRASS, GUNMETAL
from ..rig import Leg
from ..solids import (ACROSS, AHEAD, UP, Model, Paint, ball, block, limb, moved, paired, tube,
                      turned)
from .soldier import BRACED, EMBER_GLINT, HOT, Soldier, dropped, rotary_barrels
from .views import Enemy, flare

_PLATE = Paint("6c9cd4", 0.6)
_TRIM = Paint("d0dcec", 0.6)
_JOINT = Paint("323a4c", 0.1)
_YELLOW = Paint("f0c030", 0.4)
_MUZZLE = (0, -0.04, 0.35)
_FORE = (0.03, 0.045, 0.1)


def _head(visor: Paint) -> Model:
    return (ball((0, 0.675, 0.035), (0.078, 0.085, 0.082), _PLATE)
            + block((0, 0.69, 0.085), (0.125, 0.044, 0.07), BLACK, 0.4)
            + paired(ball((0.03, 0.69, 0.116), (0.021, 0.015, 0.012), visor))
            + block((0, 0.73, 0.05), (0.028, 0.06, 0.125), _TRIM, 0.45))


def _trunk() -> Model:
    drum = (tube((0, 0.62, -0.13), (0, 0.62, -0.27), 0.165, _YELLOW)
            + tube((0, 0.62, -0.185), (0, 0.62, -0.215), 0.172, GUNMETAL)
            + tube((0, 0.62, -0.26), (0, 0.62, -0.285), 0.05, GUNMETAL))
    for degrees in range(0, 360, 45):
        drum += turned(block((0, 0.73, -0.27), (0.026, 0.075, 0.014), GUNMETAL), AHEAD, degrees,
                       (0, 0.62, 0))
    for along in np.linspace(0, 1, 10):
        x, y = -0.13 - 0.13 * np.sin(2.5 * along), 0.5 - 0.2 * np.sin(1.9 * along)
        drum += tube((x, y - 0.026, 0.26 * along - 0.2), (x, y + 0.026, 0.26 * along - 0.2), 0.014,
                     BRASS)
    return (block((0, 0.52, 0), (0.35, 0.23, 0.27), _PLATE, 0.42)
            + ball((0, 0.4, 0.01), (0.165, 0.1, 0.135), _JOINT)
            + block((0, 0.405, 0.04), (0.25, 0.05, 0.21), _TRIM, 0.45)
            + block((0, 0.35, 0), (0.32, 0.05, 0.24), _JOINT, 0.45)
            + block((0, 0.305, 0.1), (0.1, 0.12, 0.04), _PLATE, 0.4)
            + tube((0, 0.6, 0.03), (0, 0.655, 0.04), 0.11, _TRIM, 0.08)
            + paired(turned(block((0.04, 0.52, 0.13), (0.1, 0.024, 0.016), _YELLOW), AHEAD, 25,
                            (0.04, 0.52, 0))
                     + ball((0.215, 0.605, 0), (0.105, 0.085, 0.115), _PLATE)
                     + ball((0.225, 0.57, 0), (0.105, 0.045, 0.12), _TRIM)) + drum)


def _vanes() -> Model:
    """Cooling fins, which fan out over the shoulders while the gun spins."""
    fin = (block((0, 0.85, -0.15), (0.05, 0.17, 0.09), HOT, 0.3)
           + block((0, 0.935, -0.15), (0.06, 0.022, 0.1), GUNMETAL))
    return paired([part for degrees in (-17, -46)
                   for part in turned(fin, AHEAD, degrees, (0, 0.62, 0))])


def _leg() -> Leg:
    thigh = (limb((0, 0.32, 0), (0, 0.18, 0), 0.068, _JOINT, 0.85)
             + block((0, 0.275, 0.01), (0.15, 0.11, 0.15), _PLATE, 0.35))
    shin = (block((0, 0.11, 0), (0.135, 0.14, 0.135), _PLATE, 0.35)
            + ball((0, 0.185, 0.05), (0.056, 0.048, 0.04), _TRIM))
    foot = block((0, 0.03, 0.025), (0.15, 0.06, 0.2), GUNMETAL, 0.35)
    return Leg(thigh, shin, (0, 0.33, 0), (0, 0.18, 0), 0.1, foot)


def _sleeve(_: float, shoulder: Field, elbow: Field, hand: Field) -> Model:
    return (limb(shoulder, elbow, 0.055, _JOINT)
            + limb(elbow, elbow + 0.65 * (hand - elbow), 0.06, _PLATE, 0.85)
            + ball(hand, 0.045, GUNMETAL))


def _gun(hot: bool = False) -> Model:
    return moved(tube((0, 0, -0.07), (0, 0, 0.13), 0.064, GUNMETAL)
                 + tube((0, 0, 0.08), (0, 0, 0.105), 0.069, _YELLOW)
                 + rotary_barrels(0.12, _MUZZLE[2], 0.058, hot), (0, _MUZZLE[1], 0))


def gunner() -> Enemy:
    body = Soldier(_head(Paint("ffc030", glows=True)), _trunk(), _leg(), _sleeve, (0.21, 0.55, 0),
                   0.135, stride=0.7, rock=4)
    carrying = body.holding(_gun(), _FORE, (-0.13, 0.42, 0.14), -22, 48)

    def spinning(light: Model, kick: float = 0) -> Model:
        arms = body.holding(_gun(True) + light, _FORE, (-0.125, 0.44, 0.08), 2, 14, lift=0.5)
        return moved(body.posed(arms + _vanes(), BRACED, -4 * kick, splay=15), (0, 0, -0.04))

    def dying(progress: float) -> Model:
        fallen = body.with_head(_head(BLACK)) if progress > 0.6 else body
        gun = turned(turned(_gun(), ACROSS, 25 * max(1 - 1.5 * progress, 0)), UP, -75)
        return (fallen.dying(progress, forward=True, yaw=62, fling_out=0.5)
                + dropped(gun, (0, 0.42, 0.3), (-0.08, 0.105, 0.5), progress))

    struck = body.holding(_gun(), _FORE, (-0.12, 0.46, 0.13), 30, 50)
    return Enemy(body.posed(carrying), lambda step: body.walking(carrying, step),
                 spinning(flare(_MUZZLE, 0.13, EMBER_GLINT)), spinning(flare(_MUZZLE, 0.2), 1),
                 dying, moved(body.flinching(struck, 0.75), (0, 0, 0.03)))
