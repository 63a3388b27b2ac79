"""The chaingun: six spinning barrels, a cobalt housing and a belt of cartridges."""

import numpy as np

from ...fields import Field, halved
from ...shapes import box, inside, overlap, stroke, union
from ..paints import BLACK, BRASS, COPPER, GUNMETAL, STEEL, WHITE
from ..solids import ACROSS, AHEAD, Model, Paint, block, limb, moved, paired, tube, turned
from .hands import grip
from .views import AT_REST, FIRING, RECOILING, Hold, Weapon, floor_pickup, side_on

_COBALT = Paint("2c5cc8", 0.6)
#: The height of the axis that the barrels turn about.
_AXIS = 0.04
#: The rotor looks the same every 120 degrees, so three equal steps make a loop.
_SPIN_DEGREES = {AT_REST: 0, FIRING: 40, RECOILING: 80}


def _rotor(degrees: float) -> Model:
    """Light and dark barrels alternate, which makes the spin easy to see."""
    rotor = (tube((0, 0, -0.1), (0, 0, -0.5), 0.024, BLACK)
             + tube((0, 0, -0.27), (0, 0, -0.29), 0.056, _COBALT)
             + tube((0, 0, -0.45), (0, 0, -0.485), 0.059, _COBALT))
    for index in range(6):
        barrel = tube((0, 0.039, -0.1), (0, 0.039, -0.57), 0.0145,
                      GUNMETAL if index % 2 else STEEL, 0.008)
        if index % 2 == 0:
            barrel += block((0, 0.056, -0.4675), (0.02, 0.008, 0.037), WHITE)
        rotor += turned(barrel, AHEAD, 60 * index)
    return moved(turned(rotor, AHEAD, degrees), (0, _AXIS, 0))


def _housing() -> Model:
    housing = (tube((0, 0, 0.09), (0, 0, -0.13), 0.06, _COBALT)
               + tube((0, 0, -0.115), (0, 0, -0.14), 0.063, GUNMETAL)
               + tube((0, 0, -0.098), (0, 0, -0.106), 0.0608, WHITE)
               + tube((0, 0, 0.11), (0, 0, 0.08), 0.05, GUNMETAL)
               + block((0, -0.055, -0.05), (0.07, 0.05, 0.15), _COBALT, 0.3)
               + block((0, 0.059, -0.04), (0.022, 0.012, 0.1), GUNMETAL, 0.3)
               + paired(block((0.054, 0.02, -0.075), (0.02, 0.032, 0.1), GUNMETAL)))
    for rib in range(5):
        housing += block((0, 0.065, -0.004 - 0.018 * rib), (0.016, 0.004, 0.007), STEEL)
    for degrees in (-42, -26, 26, 42):
        housing += turned(block((0, 0.058, -0.05), (0.007, 0.006, 0.07), BLACK, 0.45), AHEAD,
                          degrees)
    return moved(housing, (0, _AXIS, 0))


def _belt(side: float, advance: float = 0) -> Model:
    """Hangs on the left if `side` is -1 and the right if 1, fed in by `advance` of a link."""
    cartridge = (tube((0, 0, -0.035), (0, 0, -0.095), 0.0085, BRASS)
                 + limb((0, 0, -0.095), (0, 0, -0.122), 0.0072, COPPER, 0.35)
                 + tube((0, 0, -0.034), (0, 0, -0.04), 0.0034, COPPER)
                 + tube((0, 0, -0.06), (0, 0, -0.072), 0.0102, GUNMETAL))
    belt: Model = []
    for link in np.arange(13) - advance:
        angle, drop = np.radians(19 * min(link, 4.5)), 0.0185 * max(link - 4.5, 0)
        belt += moved(cartridge, (side * (0.055 + 0.055 * np.sin(angle)),
                                  0.005 + 0.055 * np.cos(angle) - drop, 0.15 * drop))
    return belt


def _model(spin: float = 0) -> Model:
    return _housing() + _rotor(spin) + moved(grip(BLACK), (0, -0.01, 0.07))


def _held(action: float) -> Model:
    spin = _SPIN_DEGREES[action]
    return turned(_model(spin) + _belt(-1, spin / 120), ACROSS, 6)


def _icon() -> Field:
    """Drawn flat, because a silhouette of the model would merge the barrels."""
    barrels = [box(46, top, 122, top + 8, 2) for top in (32, 46, 60)]
    belt = [box(left, top, left + 23, top + 7, 3) for left, top in ((32, 79), (32, 90), (28, 101))]
    housing = overlap(box(7, 28, 56, 73, 10), -box(19, 39, 44, 45, 3))
    clamp, handle = box(100, 27, 110, 73, 3), stroke((19, 70), (13, 91), 6.5)
    return halved(halved(inside(union(*barrels, *belt, housing, clamp, handle))))


WEAPON = Weapon(
    Hold(_held, place=(0.032, -0.275, -0.43), yaw=2.5, muzzle=(0, 0.125, -0.57), flash_radius=0.115,
         kick_degrees=0.4, kick_back=0.3),
    pickup=lambda: floor_pickup(side_on(_model() + _belt(1), -0.23), lift=0.24),
    icon=_icon)
