"""The pistol: a steel slide with cyan lights."""

from ..paints import BLACK, CYAN_LIGHT, GUNMETAL, ORANGE, STEEL
from ..solids import Model, ball, block, limb, moved, paired, tube
from .hands import grip
from .views import Hold, Weapon, side_on, silhouette


def _model(action: float = 0) -> Model:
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
    return (moved(slide, (0, 0, 0.03 * action)) + grip(BLACK)
            + tube((0, 0.03, -0.05), (0, 0.03, -0.172), 0.0095, GUNMETAL, 0.005)
            + block((0, 0.005, -0.06), (0.03, 0.021, 0.185), GUNMETAL)
            + limb((0, 0.014, 0.03), (0, 0.026, 0.041), 0.004, BLACK))


WEAPON = Weapon(
    Hold(_model, place=(0.036, -0.14, -0.5), yaw=8, muzzle=(0, 0.035, -0.19), flash_radius=0.1,
         kick_degrees=9),
    pickup=None,
    icon=lambda: silhouette(moved(side_on(_model()), (0.068, 0.025, 0)), span=0.27, tilt=0))
