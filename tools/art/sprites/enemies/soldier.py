"""The poses of the enemies that walk on two legs and carry guns, and the gear that they share."""

from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from ...fields import Field, length, unit
from ..paints import BLACK, GUNMETAL, STEEL
from ..rig import STANDING, WALK, WALK_TWIST, Bend, Leg, buckled, collapse, middle_joint
from ..solids import (ACROSS, AHEAD, UP, Model, Paint, Part, Vector, moved, rotation, scaled, tube,
                      turned)
from .views import grounded

CRIMSON = Paint("c42834", 0.1)
HOT = Paint("ff5800", glows=True)
EMBER_GLINT = "e04808 ff9420 fff0b0"
BRACED: tuple[Bend, Bend] = ((34, 36), (-12, 16))


def aimed(model: Model, at: Vector, pitch: float = 0, yaw: float = 0) -> Model:
    """Takes what points along +z from the origin, and points it up and to the left."""
    return moved(turned(turned(model, ACROSS, -pitch), UP, yaw), at)


@dataclass(frozen=True)
class Soldier:
    head: Model
    trunk: Model
    leg: Leg
    #: Builds an arm from its side, shoulder, elbow and hand.
    sleeve: Callable[[float, Field, Field, Field], Model]
    #: The left one.
    shoulder: Vector
    #: The length of each half of an arm.
    bone: float
    #: Scales the angles of the walk.
    stride: float = 1
    #: How far the body rocks onto the planted foot, in degrees.
    rock: float = 0

    def arm(self, side: float, hand: Vector, lift: float = 0) -> Model:
        """`lift` raises the elbow: from hanging at 0 to level at 1."""
        shoulder = np.array(self.shoulder) * (side, 1, 1)
        elbow = middle_joint(shoulder, hand, self.bone, (0.7 * side, lift - 1, -0.4))
        return self.sleeve(side, shoulder, elbow, np.array(hand))

    def holding(self, gun: Model, fore: Vector, grip: Vector, pitch: float = 0, yaw: float = 0,
                lift: float = 0) -> Model:
        """The right hand is on the gun's origin, and the left on its point `fore`."""
        left = rotation(UP, yaw) @ rotation(ACROSS, -pitch) @ np.array(fore) + np.array(grip)
        return aimed(gun, grip, pitch, yaw) + self.arm(-1, grip, lift) + self.arm(1, left)

    def _whole(self, arms: Model, legs: tuple[Bend, Bend], lean: float = 0, twist: float = 0,
               nod: float = 0, splay: float = 4, tilt: float = 0) -> Model:
        upper = turned(self.head, ACROSS, nod, (0, self.shoulder[1] + 0.04, 0)) + self.trunk + arms
        upper = turned(turned(upper, UP, twist), ACROSS, lean, self.leg.hip)
        return (turned(upper, AHEAD, tilt, self.leg.hip) + self.leg.posed(1, legs[0], splay)
                + self.leg.posed(-1, legs[1], splay))

    def posed(self, arms: Model, legs: tuple[Bend, Bend] = STANDING, lean: float = 0,
              splay: float = 4) -> Model:
        return grounded(self._whole(arms, legs, lean, splay=splay))

    def walking(self, arms: Model, step: int) -> Model:
        left, right = ((swing * self.stride, bend * self.stride) for swing, bend in WALK[step])
        return grounded(self._whole(arms, (left, right), 3, WALK_TWIST[step],
                                    tilt=self.rock * WALK_TWIST[step - 1] / 5))

    def flinching(self, arms: Model, force: float = 1) -> Model:
        return grounded(self._whole(arms, ((36, 44), (8, 34)), -20 * force, -16 * force,
                                    -18 * force, 9, 9 * force))

    def dying(self, progress: float, forward: bool = False, yaw: float = 70,
              fling_out: float = 0.8, shrink: float = 0) -> Model:
        """Falls on its back or its face, turning until it lies `yaw` degrees off the view.

        A body too long for its frame loses `shrink` of its size on the way down.
        """
        fling, fall = collapse(progress)
        arms: Model = []
        for side in (-1, 1):
            way = unit(np.array([side * fling_out, 0.9 * fling - 0.6 + (0.5 * side - 0.2) * fall,
                                 0.7 * (1 - fall)]))
            arms += self.arm(side, np.array(self.shoulder) * (side, 1, 1) + 1.8 * self.bone * way)
        sagging = ((45 * fling, 95 * fling + 8), (25 * fling, 80 * fling + 14 * fall))
        body = self._whole(arms, sagging if forward else buckled(progress),
                           -18 * fling * (1 - 2 * fall * forward), nod=-20 * fling, splay=8)
        body = turned(body, ACROSS, (84 if forward else -88) * fall, self.leg.hip)
        body = turned(body, UP, yaw * (0.35 + 0.65 * progress))
        body = turned(body, ACROSS, (6 if forward else 14) * fall, self.leg.hip)
        return grounded(scaled(body, 1 - shrink * fall), centred=True)

    def with_head(self, head: Model) -> "Soldier":
        return replace(self, head=head)


def dropped(model: Model, start: Vector, end: Vector, progress: float) -> Model:
    """Something that a dying figure lets go of, which lands well before the body does."""
    flown = min(1.5 * progress, 1)
    return moved(model, np.array(start) + (np.array(end) - np.array(start))
                 * (flown, flown**2, flown))


def cape(top: float, bottom: float, shoulders: float, hem: float, depth: float, paint: Paint,
         opening: float = 0) -> Model:
    """Pleated cloth around the y axis, behind z = `opening`.

    `shoulders` and `hem` are its half widths, and `depth` its depth as a part of its width.
    """
    half = (top - bottom) / 2

    def distance(points: Field) -> Field:
        down = (0.5 - points[:, 1] / (2 * half)).clip(0, 1)
        around = np.arctan2(points[:, 0], -points[:, 2] / depth)
        radius = (shoulders + (hem - shoulders) * down) * (1 + 0.07 * down * np.cos(13 * around))
        cloth = abs(length(points[:, ::2] / (1, depth)) - radius) * 0.7 * depth - 0.005
        gaps: Field = np.max([cloth, abs(points[:, 1]) - half, points[:, 2] - opening], axis=0)
        return gaps

    reach = np.array([1.1 * hem + 0.02, half, 1.1 * hem * depth + 0.02])
    return [Part(distance, reach, paint, np.array([0, bottom + half, 0]))]


def rotary_barrels(start: float, end: float, radius: float, hot: bool) -> Model:
    """Six barrels about the z axis."""
    model = tube((0, 0, start), (0, 0, end - 0.01), 0.5 * radius, HOT if hot else BLACK)
    for z in ((start + end) / 2, end - 0.035):
        model += tube((0, 0, z - 0.008), (0, 0, z + 0.008), 1.06 * radius, GUNMETAL)
    for degrees in range(0, 360, 60):
        model += turned(tube((0, 0.68 * radius, start), (0, 0.68 * radius, end), 0.3 * radius,
                             HOT if hot else STEEL, 0.13 * radius), AHEAD, degrees)
    return model
