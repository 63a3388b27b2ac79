"""The shotgun: two barrels, a walnut pump and stock, and red shells."""

from ..paints import BLACK, BRASS, GUNMETAL, ORANGE, RED, STEEL, WALNUT
from ..solids import ACROSS, Model, ball, block, moved, paired, tube, turned
from .hands import front_hand, grip
from .views import Hold, Weapon, floor_pickup, side_on, silhouette


def _model(action: float = 0) -> Model:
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
            + moved(pump, (0, 0, 0.045 * action)) + shells + grip(WALNUT))


def _held(action: float) -> Model:
    return _model(action) + front_hand(0.034, -0.006, -0.29 + 0.045 * action)


WEAPON = Weapon(
    Hold(_held, place=(0.04, -0.2, -0.35), yaw=3, muzzle=(0, 0.04, -0.53), flash_radius=0.135,
         kick_degrees=4),
    pickup=lambda: floor_pickup(side_on(_model())),
    icon=lambda: silhouette(side_on(_model()), span=0.8))
