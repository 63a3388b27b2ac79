"""The player: an armoured trooper who faces +z, posed and photographed from eight sides."""

import numpy as np

from ..fields import Random, cut_out, over, sheet, unit
from .effects import flash
from .paints import BLACK, CYAN_LIGHT, GUNMETAL, ORANGE, STEEL
from .rig import STANDING, WALK, WALK_TWIST, Bend, Leg, buckled, collapse
from .solids import (ACROSS, UP, Model, Paint, Vector, ball, block, limb, moved, paired, rotation,
                     tube, turned)
from .studio import Camera, Photo, photograph

ARMOUR = Paint("f2f2f2", 0.6, tinted=True)
SUIT = Paint("3c414e", 0.1)
PLATE = Paint("c4c9d0", 0.6)
DEAD_VISOR = Paint("182830", 1)

HIP_HEIGHT = 0.375
MUZZLE = np.array([-0.05, 0.525, 0.39])


def _head(visor: Paint) -> Model:
    return (ball((0, 0.715, 0), (0.082, 0.085, 0.088), ARMOUR)
            + block((0, 0.712, 0.048), (0.136, 0.058, 0.09), BLACK, 0.4)
            + block((0, 0.714, 0.058), (0.116, 0.03, 0.082), visor, 0.45)
            + block((0, 0.662, 0.048), (0.085, 0.046, 0.085), PLATE, 0.35)
            + block((0, 0.775, -0.005), (0.03, 0.06, 0.15), PLATE, 0.45)
            + tube((-0.09, 0.705, -0.005), (0.09, 0.705, -0.005), 0.032, GUNMETAL))


def _trunk() -> Model:
    pack = (block((0, 0.545, -0.11), (0.165, 0.18, 0.09), GUNMETAL, 0.25)
            + paired(limb((0.045, 0.48, -0.15), (0.045, 0.6, -0.15), 0.031, ARMOUR))
            + block((0, 0.54, -0.16), (0.018, 0.1, 0.02), CYAN_LIGHT)
            + limb((0.075, 0.62, -0.12), (0.085, 0.79, -0.135), 0.005, STEEL))
    return (limb((0, 0.4, 0), (0, 0.6, 0), 0.072, SUIT)
            + block((0, 0.548, 0.005), (0.225, 0.155, 0.175), ARMOUR, 0.36)
            + block((0, 0.57, 0.085), (0.1, 0.06, 0.03), PLATE, 0.4)
            + block((0, 0.455, 0.035), (0.115, 0.05, 0.1), PLATE, 0.3)
            + block((0, 0.405, 0), (0.19, 0.042, 0.155), BLACK, 0.45)
            + block((0, 0.405, 0.078), (0.045, 0.036, 0.016), ORANGE)
            + paired(block((0.098, 0.395, 0), (0.035, 0.06, 0.07), GUNMETAL)
                     + ball((0.145, 0.597, 0), (0.068, 0.055, 0.07), ARMOUR)
                     + ball((0.152, 0.578, 0), (0.068, 0.04, 0.072), PLATE))
            + pack)


def _arm(side: float, elbow: Vector, hand: Vector) -> Model:
    joint, wrist = np.array(elbow), np.array(hand)
    return (limb((0.145 * side, 0.575, 0), joint, 0.037, SUIT)
            + limb(joint + (wrist - joint) * 0.2, joint + (wrist - joint) * 0.7, 0.04, ARMOUR, 0.85)
            + ball(wrist, 0.034, BLACK))


def _rifle() -> Model:
    return moved(block((0, -0.005, -0.2), (0.046, 0.068, 0.24), GUNMETAL)
                 + block((0, 0.034, -0.19), (0.03, 0.018, 0.15), STEEL)
                 + block((0, -0.06, -0.17), (0.03, 0.07, 0.045), BLACK)
                 + block((0, 0, -0.14), (0.052, 0.016, 0.08), ORANGE)
                 + tube((0, 0, -0.1), (0, 0, -0.02), 0.016, STEEL)
                 + tube((0, 0, -0.04), (0, 0, 0), 0.024, GUNMETAL, 0.011), MUZZLE)


def _aiming_arms(kick: float = 0) -> Model:
    return moved(_arm(-1, (-0.175, 0.475, 0.04), (-0.06, 0.475, 0.14))
                 + _arm(1, (0.11, 0.48, 0.125), (-0.035, 0.485, 0.27)) + _rifle(), (0, 0, -kick))


def _carrying_arms() -> Model:
    """The rifle is held low across the body, which shows it from the front too."""
    grip = (-0.06, 0.475, 0.14)
    rifle = turned(turned(_rifle(), ACROSS, 10, grip), UP, 32, grip)
    return (_arm(-1, (-0.18, 0.47, 0.03), grip)
            + _arm(1, (0.17, 0.47, 0.09), (0.035, 0.46, 0.23)) + rifle)


def _leg(side: float, bend: Bend) -> Model:
    hip, knee = (0, HIP_HEIGHT, 0), (0, 0.215, 0.005)
    shin = (limb(knee, (0, 0.06, 0), 0.038, SUIT)
            + limb((0, 0.165, 0.008), (0, 0.08, 0.004), 0.046, ARMOUR, 0.88)
            + ball((0, 0.215, 0.03), (0.04, 0.04, 0.032), PLATE)
            + block((0, 0.031, 0.024), (0.088, 0.062, 0.15), GUNMETAL, 0.38))
    thigh = (limb(hip, knee, 0.05, SUIT, 0.8)
             + limb((0.008 * side, 0.335, 0.012), (0.006 * side, 0.275, 0.014), 0.048, ARMOUR, 0.9))
    return Leg(thigh, shin, hip, knee, 0.055).posed(side, bend)


def _upright(arms: Model, left: Bend, right: Bend, drop: float = 0, twist: float = 0) -> Model:
    upper = turned(_head(CYAN_LIGHT) + _trunk() + arms, UP, twist)
    return moved(upper + _leg(1, left) + _leg(-1, right), (0, -drop, 0))


def _dying(progress: float) -> Model:
    """Thrown back with arms flung out, until it lies across the frame."""
    fling, fall = collapse(progress)
    arms: Model = []
    for side in (-1, 1):
        way = unit(np.array([side * 0.8, 0.9 * fling - 0.5 + 0.5 * side * fall, 0.8 - 1.1 * fall]))
        elbow = np.array([0.145 * side, 0.575, 0]) + 0.12 * way
        arms += _arm(side, elbow, elbow + 0.13 * unit(way + np.array([0, 0.3, 0.6 - 0.5 * fall])))
    hip = (0, HIP_HEIGHT, 0)
    head = turned(_head(CYAN_LIGHT if progress < 0.7 else DEAD_VISOR), UP, -50 * fall)
    upper = turned(head + _trunk() + arms, ACROSS, -18 * fling, hip)
    left, right = buckled(progress)
    legs = _leg(1, left) + _leg(-1, right)
    body = turned(turned(upper + legs, ACROSS, -88 * fall, hip), UP, 25 + 45 * progress)
    return moved(turned(body, ACROSS, 14 * fall, hip), (0, -0.265 * fall**1.2, 0))


def _facing(pose: Model, column: int) -> Photo:
    return photograph(turned(pose, UP, 45 * column))


def _with_flash(random: Random, photo: Photo, column: int) -> Photo:
    point = rotation(UP, 45 * column) @ MUZZLE
    fire = flash(random, Camera(), point, 0.125 if column in (2, 6) else 0.17)
    if point[2] < -0.1:
        return Photo(over(photo.picture, fire), photo.mask)
    return Photo(over(fire, photo.picture), photo.mask * (1 - fire[..., 3]))


def player(random: Random) -> Photo:
    carrying = _carrying_arms()
    poses = [_upright(carrying, *STANDING),
             *(_upright(carrying, left, right, 0.022 if twist else 0, twist)
               for (left, right), twist in zip(WALK, WALK_TWIST)),
             _upright(_aiming_arms(), (22, 20), (-8, 10), 0.01),
             _upright(_aiming_arms(0.02), (22, 20), (-8, 10), 0.01)]
    rows = [[_facing(pose, column) for column in range(8)] for pose in poses]
    rows[-1] = [_with_flash(random, photo, column) for column, photo in enumerate(rows[-1])]
    rows.append([photograph(_dying(moment / 8)) for moment in range(1, 9)])
    return Photo(cut_out(sheet([[photo.picture for photo in row] for row in rows])),
                 sheet([[photo.mask for photo in row] for row in rows]))
