"""The rocket launcher: an olive tube with orange bands."""

from ..paints import BLACK, GUNMETAL, OLIVE, ORANGE, RED, STEEL
from ..solids import Model, Paint, ball, block, limb, tube
from .hands import front_hand, grip
from .views import Hold, Weapon, floor_pickup, side_on, silhouette


def _model(action: float = 0) -> Model:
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
            + grip(BLACK) + block((0, -0.03, -0.27), (0.03, 0.09, 0.036), BLACK, 0.4))


def _held(action: float) -> Model:
    return _model(action) + front_hand(0.024, -0.025, -0.27)


WEAPON = Weapon(
    Hold(_held, place=(0.045, -0.29, -0.47), yaw=2.5, muzzle=(0, 0.07, -0.48), flash_radius=0.17,
         kick_degrees=3),
    pickup=lambda: floor_pickup(side_on(_model())),
    icon=lambda: silhouette(side_on(_model()), span=0.8))
