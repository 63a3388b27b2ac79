"""The marksman: tall and thin in a pale hooded cape, with a very long rifle."""

from dataclasses import replace

from ...fields import Field
from ..paints import BLACK, BRASS, GUNMETAL, STEEL, WALNUT, speckle
from ..rig import Leg
from ..solids import (ACROSS, UP, Model, Paint, ball, block, fused, lathe, limb, moved, tube,
                      turned, without)
from .soldier import Soldier, aimed, cape, dropped
from .views import Enemy, flare

_CLOTH = Paint("d8f4ec", 0, pattern=lambda points: 1.1 + 0.03 * speckle(points, 48))
_SUIT = Paint("28a4b0", 0.1)
_WRAP = Paint("e0d4b8", 0)
_LENS = Paint("ff2018", glows=True)
_MUZZLE = (0, 0.02, 0.5)
_SCOPE = (0, 0.062, 0.14)
_FORE = (0, -0.005, 0.13)


def _head(lens: Paint) -> Model:
    hood = fused(ball((0, 0.79, 0), (0.062, 0.074, 0.072), _CLOTH)
                 + limb((0, 0.815, -0.035), (0, 0.73, -0.095), 0.042, _CLOTH, 0.5)
                 + ball((0, 0.838, 0.04), (0.045, 0.018, 0.055), _CLOTH), 0.008)
    return (without(hood, ball((0, 0.782, 0.065), (0.046, 0.056, 0.05), _CLOTH))
            + ball((0, 0.783, 0.008), (0.048, 0.058, 0.046), BLACK)
            + ball((-0.016, 0.793, 0.052), 0.015, lens))


def _trunk(hem: float) -> Model:
    """A coloured border outlines the cape against snow."""
    return (limb((0, 0.47, 0), (0, 0.66, 0), 0.052, _SUIT, 1.2)
            + tube((0, 0.47, 0), (0, 0.5, 0), 0.061, WALNUT)
            + block((0, 0.485, 0.06), (0.03, 0.03, 0.012), BRASS)
            + lathe([(0.635, 0.112), (0.69, 0.098), (0.735, 0.04)], _CLOTH, flutes=9)
            + lathe([(0.62, 0.116), (0.637, 0.113)], _SUIT, flutes=9)
            + ball((0, 0.728, 0.012), (0.068, 0.028, 0.072), _SUIT)
            + cape(0.66, hem, 0.092, 0.135, 0.85, _CLOTH, 0.075)
            + without(cape(0.66, hem - 0.03, 0.092, 0.142, 0.85, _SUIT, 0.08),
                      block((0, hem + 0.5, 0), (1, 1, 1), _SUIT, 0)))


def _leg() -> Leg:
    shin = (limb((0, 0.245, 0), (0, 0.04, 0), 0.028, _SUIT, 0.8)
            + limb((0, 0.19, 0), (0, 0.07, 0), 0.032, _WRAP, 0.8)
            + block((0, 0.02, 0.025), (0.052, 0.04, 0.12), BLACK, 0.45))
    return Leg(limb((0, 0.45, 0), (0, 0.245, 0), 0.036, _SUIT, 0.8), shin, (0, 0.45, 0),
               (0, 0.245, 0), 0.036)


def _sleeve(_: float, shoulder: Field, elbow: Field, hand: Field) -> Model:
    return (limb(shoulder, elbow, 0.03, _CLOTH) + limb(elbow, hand, 0.024, _SUIT, 0.85)
            + ball(hand, 0.023, _WRAP))


def _rifle() -> Model:
    return (block((0, -0.008, -0.065), (0.026, 0.056, 0.13), WALNUT, 0.35)
            + block((0, 0.008, 0.11), (0.03, 0.034, 0.24), WALNUT, 0.4)
            + tube((0, 0.02, 0), _MUZZLE, 0.011, STEEL)
            + tube((0, 0.02, 0.45), _MUZZLE, 0.018, GUNMETAL)
            + block((0, 0.04, 0.06), (0.014, 0.03, 0.06), BLACK)
            + tube((0, 0.062, 0), _SCOPE, 0.017, BLACK)
            + tube((0, 0.062, 0.105), _SCOPE, 0.024, BRASS) + ball(_SCOPE, 0.017, _LENS))


def marksman() -> Enemy:
    body = Soldier(_head(_LENS), _trunk(0.25), _leg(), _sleeve, (0.085, 0.655, 0), 0.125,
                   stride=0.85)
    carrying = body.holding(_rifle(), _FORE, (-0.075, 0.5, 0.09), 64, -42)

    def kneeling(light: Model, kick: float = 0) -> Model:
        lean = 12 - 10 * kick
        arms = body.holding(_rifle() + light, _FORE, (-0.03, 0.715, 0.08), lean + 5 * kick, 2, 1)
        pose = replace(body, trunk=_trunk(0.3)).posed(arms, ((92, 88), (8, 108)), lean, splay=14)
        return moved(pose, (0, 0, -0.19))

    def dying(progress: float) -> Model:
        fallen = body.with_head(_head(BLACK)) if progress > 0.6 else body
        rifle = turned(moved(_rifle(), (0, 0, -0.18)), ACROSS, -65 * max(1 - 1.5 * progress, 0))
        return (fallen.dying(progress, forward=True, yaw=-62)
                + dropped(turned(rifle, UP, 85), (0.1, 0.6, 0.2), (0.05, 0.035, 0.4), progress))

    struck = (aimed(_rifle(), (-0.17, 0.5, 0.12), 52, -20) + body.arm(-1, (-0.17, 0.5, 0.12))
              + body.arm(1, (0.22, 0.72, 0.1)))
    return Enemy(body.posed(carrying), lambda step: body.walking(carrying, step),
                 kneeling(flare(_SCOPE, 0.17, "d80808 ff2818 ff5040 ffffff")),
                 kneeling(flare(_MUZZLE, 0.16), 1), dying, body.flinching(struck))
