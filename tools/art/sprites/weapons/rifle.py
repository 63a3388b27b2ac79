"""The marksman's rifle: a long, thin barrel, a white and violet stock, and a scope."""

from ...fields import Field, halved, length, saturate
from ...shapes import box, inside, polygon, union
from ..paints import BLACK, GUNMETAL, STEEL, WHITE
from ..solids import ACROSS, Model, Paint, ball, block, limb, moved, tube, turned
from .hands import front_hand, grip
from .views import Hold, Weapon, floor_pickup, side_on

_VIOLET = Paint("9036c4", 0.6)
_LENS = Paint("a858f0", 1, pattern=lambda points: 1.35 - saturate(length(points) / 0.018) ** 2)
#: The height of the scope's axis.
_SIGHT_LINE = 0.09


def _scope() -> Model:
    def ring(z: float, span: float, radius: float, paint: Paint, bore: float = 0) -> Model:
        return tube((0, _SIGHT_LINE, z), (0, _SIGHT_LINE, z - span), radius, paint, bore)

    eyepiece = (ring(0, 0.04, 0.022, GUNMETAL, 0.0175) + ring(-0.03, 0.018, 0.023, _VIOLET)
                + ball((0, _SIGHT_LINE, -0.005), (0.018, 0.018, 0.004), _LENS)
                + block((0, _SIGHT_LINE, -0.001), (0.035, 0.001, 0.001), BLACK)
                + block((0, _SIGHT_LINE, -0.001), (0.001, 0.035, 0.001), BLACK))
    turrets = (tube((0, _SIGHT_LINE, -0.11), (0, _SIGHT_LINE + 0.026, -0.11), 0.009, STEEL)
               + tube((-0.026, _SIGHT_LINE, -0.11), (0.026, _SIGHT_LINE, -0.11), 0.009, STEEL))
    scope = (eyepiece + turrets + ring(-0.04, 0.15, 0.0155, GUNMETAL)
             + ring(-0.175, 0.055, 0.024, _VIOLET) + ring(-0.225, 0.016, 0.026, BLACK))
    for z in (-0.07, -0.15):
        scope += (ring(z + 0.007, 0.014, 0.018, BLACK)
                  + block((0, 0.06, z), (0.018, 0.04, 0.014), BLACK))
    return scope


def _model() -> Model:
    barrel = (tube((0, 0.028, -0.2), (0, 0.028, -0.62), 0.0115, STEEL)
              + block((0, 0.028, -0.635), (0.034, 0.03, 0.045), GUNMETAL, 0.3)
              + tube((0, 0.028, -0.58), (0, 0.028, -0.612), 0.0145, _VIOLET))
    receiver = (block((0, 0.028, -0.09), (0.032, 0.034, 0.23), GUNMETAL, 0.4)
                + limb((0, 0.036, 0.035), (0, 0.036, -0.04), 0.011, STEEL)
                + limb((0, 0.036, 0.01), (0.04, 0.026, 0.012), 0.004, STEEL)
                + ball((0.042, 0.025, 0.012), 0.008, BLACK)
                + block((0, -0.045, -0.115), (0.026, 0.06, 0.06), GUNMETAL))
    stock = (block((0, 0.002, -0.07), (0.052, 0.052, 0.24), WHITE, 0.3)
             + block((0, 0.002, -0.28), (0.05, 0.05, 0.2), _VIOLET, 0.3)
             + block((0, 0.002, -0.385), (0.052, 0.052, 0.024), WHITE, 0.3)
             + block((0, 0.004, 0.11), (0.034, 0.044, 0.16), WHITE, 0.3)
             + moved(turned(block((0, 0, 0), (0.032, 0.05, 0.13), _VIOLET), ACROSS, 22),
                     (0, -0.028, 0.125))
             + block((0, -0.024, 0.19), (0.038, 0.112, 0.022), BLACK, 0.4))
    return barrel + receiver + stock + _scope() + grip(BLACK)


def _held(_: float) -> Model:
    return turned(_model() + front_hand(0.03, -0.006, -0.29), ACROSS, 5.5)


def _icon() -> Field:
    """Drawn flat, because a silhouette of the model would merge the scope with the stock."""
    stock = polygon((7, 68), (24, 68), (30, 64), (84, 64), (84, 73), (44, 77), (39, 91), (31, 91),
                    (32, 79), (7, 90)) - 1
    scope = polygon((28, 41), (37, 41), (41, 44), (58, 44), (66, 39), (77, 39), (77, 55), (66, 55),
                    (58, 50), (41, 50), (37, 53), (28, 53)) - 0.5
    mount, magazine = box(45, 48, 55, 66), box(51, 72, 62, 86, 2)
    barrel = union(box(80, 63, 120, 69), box(112, 60, 122, 72, 2))
    return halved(halved(inside(union(stock, scope, mount, magazine, barrel))))


WEAPON = Weapon(
    Hold(_held, place=(0.055, -0.25, -0.43), yaw=3.6, muzzle=(0, 0.085, -0.66), flash_radius=0.095,
         kick_degrees=8, kick_back=2.2),
    pickup=lambda: floor_pickup(side_on(_model(), -0.225), lift=0.21),
    icon=_icon)
