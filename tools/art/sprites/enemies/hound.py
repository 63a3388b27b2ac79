"""The hound: a lean, rust-red war dog in a spiked collar."""

import numpy as np

from ..paints import BLACK, WHITE, speckle
from ..rig import collapse
from ..solids import (ACROSS, AHEAD, UP, Model, Paint, ball, fused, limb, moved, paired, scaled,
                      tube, turned)
from .views import Enemy, flare, grounded

_FUR = Paint("dc6430", 0.15, pattern=lambda points: 1 + 0.05 * speckle(points, 150))
_TAN = Paint("f0bc80", 0.1)
_DARK = Paint("5c2418", 0.1)
_MOUTH = Paint("b81c30", 0.4)
_SPIKE = Paint("e0e8f0", 0.8)
_EYE = Paint("ffd820", glows=True)
_SHOULDER, _HAUNCH = np.array([0.064, 0.25, 0.1]), np.array([0.054, 0.26, -0.18])

#: The angle forward of each of a leg's three bones, from hanging straight down, in degrees.
Angles = tuple[float, float, float]
_FORE_STANDING, _HIND_STANDING = (-12, 3, 8), (25, -40, 2)
#: Stretched out, landing, gathered and pushing off: forelegs, hind legs, pitch and height.
_GALLOP: list[tuple[Angles, Angles, float, float]] = [
    ((50, 72, 70), (-30, -75, -65), 0, 0.07), ((5, 12, 15), (25, -70, -35), 9, 0),
    ((-45, -30, -85), (68, -5, 50), 0, 0.04), ((40, -15, -60), (12, -42, -12), -11, 0)]


def _head(gape: float, eye: Paint) -> Model:
    """The skull is centred on the origin."""
    snout = (limb((0, -0.002, 0.03), (0, -0.006, 0.115), 0.032, _FUR, 0.7)
             + ball((0, 0.004, 0.133), 0.014, BLACK))
    jaw = (limb((0, -0.03, 0.01), (0, -0.032, 0.108), 0.024, _TAN, 0.6)
           + limb((0, -0.018, 0.02), (0, -0.024, 0.095), 0.02, _MOUTH, 0.6))
    if gape:
        for z, size in ((0.115, 0.034), (0.088, 0.02), (0.064, 0.02)):
            snout += paired(limb((0.018, -0.02, z), (0.018, -0.02 - size, z), 0.008, WHITE, 0.3))
            jaw += paired(limb((0.013, -0.024, z - 0.012), (0.014, -0.028 + size, z - 0.01), 0.007,
                               WHITE, 0.3))
    return scaled(ball((0, 0, 0), (0.05, 0.046, 0.055), _FUR) + turned(snout, ACROSS, -0.3 * gape)
                  + turned(jaw, ACROSS, 0.7 * gape, (0, -0.02, 0))
                  + paired(limb((0.032, 0.03, -0.015), (0.05, 0.088, -0.03 - gape / 1200), 0.02,
                                _DARK, 0.2)
                           + ball((0.028, 0.02, 0.039), (0.013, 0.009, 0.012), eye)), 1.2)


def _collar() -> Model:
    collar = tube((0, 0, -0.017), (0, 0, 0.017), 0.066, BLACK)
    for degrees in range(0, 360, 40):
        collar += turned(limb((0, 0.06, 0), (0, 0.12, 0), 0.015, _SPIKE, 0.2), AHEAD, degrees)
    return collar


def _leg(hind: bool, side: float, angles: Angles, splay: float) -> Model:
    root = (_HAUNCH if hind else _SHOULDER) * (side, 1, 1)
    bones = zip(angles, (0.105, 0.1, 0.07) if hind else (0.09, 0.1, 0.045),
                ((0.05, 0.026), (0.025, 0.015), (0.015, 0.015)) if hind
                else ((0.04, 0.024), (0.022, 0.016), (0.016, 0.015)), (_FUR, _FUR, _TAN))
    model: Model = []
    joint = root
    for angle, size, (thick, thin), paint in bones:
        end = joint + size * np.array([0, -np.cos(np.radians(angle)), np.sin(np.radians(angle))])
        model += limb(joint, end, thick, paint, thin / thick)
        joint = end
    return turned(model + ball(joint + (0, 0, 0.01), (0.022, 0.016, 0.03), _TAN), AHEAD,
                  side * splay, root)


def _dog(fore: Angles, hind: Angles, pitch: float = 0, neck: float = 35, gape: float = 0,
         nod: float = 0, tail: float = 10, lag: float = 0, splay: float = 7, eye: Paint = _EYE,
         bristling: bool = False) -> Model:
    """`pitch` and `nod` are downward, `neck` and `tail` upward; the right legs trail by `lag`."""
    base = np.array([0, 0.275, 0.12])
    skull = base + 0.135 * np.array([0, np.sin(np.radians(neck)), np.cos(np.radians(neck))])
    head = _head(gape, eye)
    model = (fused(ball((0, 0.245, 0.06), (0.08, 0.08, 0.11), _FUR)
                   + limb((0, 0.265, 0), (0, 0.28, -0.13), 0.046, _FUR, 0.7)
                   + ball((0, 0.272, -0.175), (0.048, 0.044, 0.055), _FUR)
                   + limb(base, skull, 0.046, _FUR, 0.8), 0.008)
             + ball((0, 0.228, 0.115), (0.048, 0.062, 0.062), _TAN)
             + limb((0, 0.312, 0.06), (0, 0.3, -0.17), 0.024, _DARK, 0.8)
             + moved(turned(_collar(), ACROSS, -neck), (base + skull) / 2)
             + turned(limb((0, 0.29, -0.22), (0, 0.28, -0.29), 0.017, _FUR, 0.75)
                      + limb((0, 0.28, -0.29), (0, 0.31, -0.36), 0.013, _DARK, 0.4), ACROSS, tail,
                      (0, 0.29, -0.22)))
    if bristling:
        head += paired(flare((0.05, 0.04, 0.05), 0.085, "ffc010 fff080 ffffff"))
        for z in np.linspace(0.08, -0.14, 6):
            model += limb((0, 0.32, z), (0, 0.385 + 0.15 * z, z - 0.015), 0.02, _DARK, 0.15)
    model += moved(turned(head, ACROSS, nod - pitch), skull)
    for side, late in ((1, 0.0), (-1, lag)):
        for is_hind, (upper, middle, lower) in ((False, fore), (True, hind)):
            model += _leg(is_hind, side, (upper + pitch - late, middle + pitch - late,
                                          lower + pitch - late), splay)
    return turned(model, ACROSS, pitch, (0, 0.25, 0))


def _galloping(step: int) -> Model:
    fore, hind, pitch, height = _GALLOP[step]
    return moved(grounded(_dog(fore, hind, pitch, neck=22, gape=18, nod=6, lag=16)), (0, height, 0))


def _dying(progress: float) -> Model:
    """Rears, and rolls onto its side with its legs toward the viewer."""
    fling, fall = collapse(progress)
    dog = _dog((10 + 35 * fling, 25, -10), (25, -35, 5), -32 * fling, 15 + 40 * fling,
               15 + 30 * fling, 12 - 35 * fling, -25 * fall, 26, -8 * fall,
               _EYE if progress < 0.6 else _DARK)
    dog = turned(turned(dog, AHEAD, -86 * fall), UP, 55 + 25 * progress)
    return grounded(turned(dog, ACROSS, 22 * fall), centred=True)


def hound() -> Enemy:
    crouch = _dog((-55, 70, 85), (55, -60, 20), 15, 12, 48, -6, 65, splay=32, bristling=True)
    leap = _dog((65, 85, 60), (-15, -60, -55), -22, 8, 70, 4, 0, 10, 26)
    recoil = _dog((35, 5, -40), (50, -50, 20), -20, 65, 35, -30, -50, 22, 12, _DARK)
    return Enemy(grounded(_dog(_FORE_STANDING, _HIND_STANDING, lag=6)), _galloping,
                 grounded(crouch), moved(grounded(leap), (0, 0.11, 0)), _dying,
                 grounded(turned(recoil, AHEAD, 12)))
