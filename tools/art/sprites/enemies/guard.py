"""The guard: a sentry in a long ochre coat and a kettle helmet, with a carbine."""

from ...fields import Field
from ..paints import BLACK, BRASS, GUNMETAL, STEEL, WALNUT
from ..rig import Leg
from ..solids import (ACROSS, AHEAD, UP, Model, Paint, ball, block, lathe, limb, moved, paired,
                      tube, turned)
from .soldier import BRACED, CRIMSON, Soldier, aimed, dropped
from .views import Enemy, flare

_COAT = Paint("e0a42c", 0.05)
_LEATHER = Paint("54341f", 0.3)
_SKIN = Paint("f0b890", 0.1)
_MUZZLE = (0, 0.025, 0.29)
_FORE = (0, -0.005, 0.12)


def _face() -> Model:
    return (ball((0, 0.69, 0.005), (0.058, 0.066, 0.06), _SKIN)
            + ball((0, 0.695, -0.015), (0.061, 0.064, 0.056), _LEATHER)
            + ball((0, 0.688, 0.064), (0.011, 0.016, 0.012), _SKIN)
            + paired(ball((0.024, 0.703, 0.055), (0.012, 0.008, 0.008), BLACK))
            + ball((0, 0.648, 0.008), (0.07, 0.034, 0.07), CRIMSON))


def _helmet() -> Model:
    """Its brim is on y = 0."""
    steel = Paint("8894a4", 0.5)
    return (lathe([(0, 0.148), (0.008, 0.146), (0.032, 0.07), (0.06, 0.062), (0.08, 0.042),
                   (0.09, 0.012)], steel)
            + tube((0, 0.028, 0), (0, 0.04, 0), 0.072, GUNMETAL)
            + ball((0, 0.06, 0), (0.009, 0.042, 0.066), BRASS))


def _trunk() -> Model:
    model = (block((0, 0.525, 0), (0.195, 0.21, 0.145), _COAT, 0.42)
             + lathe([(0.3, 0.112), (0.42, 0.084)], _COAT, flutes=10)
             + tube((0, 0.408, 0), (0, 0.444, 0), 0.092, _LEATHER)
             + block((0, 0.426, 0.09), (0.04, 0.036, 0.014), BRASS)
             + turned(block((0, 0.53, 0), (0.03, 0.25, 0.153), _LEATHER, 0.4), AHEAD, 34,
                      (0, 0.53, 0))
             + paired(block((0.075, 0.415, 0.06), (0.045, 0.055, 0.04), _LEATHER)
                      + ball((0.105, 0.615, 0), (0.045, 0.016, 0.04), CRIMSON))
             + block((0, 0.5, -0.09), (0.13, 0.12, 0.06), _LEATHER)
             + tube((-0.095, 0.585, -0.095), (0.095, 0.585, -0.095), 0.032, CRIMSON))
    for y in (0.475, 0.52, 0.565):
        model += paired(ball((0.036, y, 0.072), 0.009, BRASS))
    return model


def _leg() -> Leg:
    """Half of the coat's skirt hangs from each thigh, so that it swings with the step."""
    skirt = (lathe([(0.15, 0.097), (0.39, 0.052)], _COAT, flutes=8)
             + lathe([(0.135, 0.102), (0.158, 0.098)], _LEATHER, flutes=8))
    boot = (limb((0, 0.2, 0), (0, 0.04, 0), 0.038, _LEATHER, 0.85)
            + block((0, 0.025, 0.025), (0.07, 0.05, 0.135), _LEATHER, 0.45))
    return Leg(skirt, boot, (0, 0.375, 0), (0, 0.2, 0), 0.042)


def _sleeve(_: float, shoulder: Field, elbow: Field, hand: Field) -> Model:
    cuff = elbow + 0.72 * (hand - elbow)
    return (limb(shoulder, elbow, 0.04, _COAT, 0.88) + limb(elbow, cuff, 0.034, _COAT, 0.9)
            + tube(elbow + 0.55 * (hand - elbow), cuff, 0.037, CRIMSON) + ball(hand, 0.027, _SKIN))


def _carbine() -> Model:
    return (block((0, -0.005, -0.06), (0.03, 0.058, 0.12), WALNUT, 0.35)
            + block((0, 0.01, 0.09), (0.034, 0.034, 0.22), WALNUT, 0.4)
            + block((0, 0.028, 0.04), (0.028, 0.026, 0.09), STEEL)
            + block((0, -0.025, 0.055), (0.022, 0.05, 0.032), GUNMETAL)
            + tube((0, 0.025, 0.05), _MUZZLE, 0.013, GUNMETAL)
            + tube((0, 0.015, 0.17), (0, 0.015, 0.185), 0.026, BRASS))


def guard() -> Enemy:
    body = Soldier(_face() + aimed(_helmet(), (0, 0.712, 0), 4), _trunk(), _leg(), _sleeve,
                   (0.115, 0.58, 0), 0.115, stride=0.9)
    carrying = body.holding(_carbine(), _FORE, (-0.06, 0.44, 0.115), 38, 62)

    def aiming(light: Model, kick: float = 0) -> Model:
        arms = body.holding(_carbine() + light, _FORE, (-0.06, 0.605, 0.1), 5 * kick, 4, lift=0.95)
        return moved(body.posed(arms, BRACED, 5 - 10 * kick, splay=14), (0, 0, -0.035))

    def dying(progress: float) -> Model:
        helmet = turned(turned(_helmet(), AHEAD, 24 * min(1.5 * progress, 1)), ACROSS, 20)
        carbine = turned(turned(_carbine(), ACROSS, -60 * max(1 - 1.5 * progress, 0)), UP, 80)
        return (body.with_head(_face()).dying(progress)
                + dropped(helmet, (-0.03, 0.76, 0), (-0.32, 0.06, -0.3), progress)
                + dropped(carbine, (0, 0.45, 0.2), (0.02, 0.03, 0.35), progress))

    struck = (aimed(_carbine(), (-0.22, 0.5, 0.1), 55, -25) + body.arm(-1, (-0.22, 0.5, 0.1))
              + body.arm(1, (0.02, 0.53, 0.1)))
    return Enemy(body.posed(carrying), lambda step: body.walking(carrying, step),
                 aiming(flare(_MUZZLE, 0.15, "58a8f0 d8f4ff ffffff")),
                 aiming(flare(_MUZZLE, 0.17), 1), dying, body.flinching(struck))
