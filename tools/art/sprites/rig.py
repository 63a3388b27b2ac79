"""Joints and a gait for the figures, which all face +z with their left toward +x."""

from dataclasses import dataclass, field

import numpy as np

from ..fields import Field, length, unit
from .solids import ACROSS, AHEAD, Model, Vector, moved, turned

#: The thigh's angle forward and the knee's angle, in degrees.
Bend = tuple[float, float]

_ANKLE = (0, 0.05, 0)
_FORWARD, _BEHIND, _PLANTED, _LIFTED = (30, 8), (-20, 22), (2, 6), (28, 75)
#: The left and the right leg.
STANDING: tuple[Bend, Bend] = ((6, 6), (0, 6))
WALK: list[tuple[Bend, Bend]] = [(_FORWARD, _BEHIND), (_PLANTED, _LIFTED), (_BEHIND, _FORWARD),
                                 (_LIFTED, _PLANTED)]
#: How far the shoulders turn against the legs at each step, in degrees.
WALK_TWIST = (-5, 0, 5, 0)


@dataclass(frozen=True)
class Leg:
    """Built straight, on x = 0."""

    thigh: Model
    shin: Model
    hip: Vector
    knee: Vector
    #: How far from the middle of the body it hangs.
    offset: float
    #: Stays level however the leg bends, unlike a foot that is part of the shin.
    foot: Model = field(default_factory=list)

    def posed(self, side: float, bend: Bend, splay: float = 4) -> Model:
        swing, knee = bend
        foot = turned(turned(self.foot, AHEAD, -splay * side, _ANKLE), ACROSS, swing - knee, _ANKLE)
        shin = turned(self.shin + foot, ACROSS, knee, self.knee)
        leg = turned(self.thigh + shin, ACROSS, -swing, self.hip)
        return moved(turned(leg, AHEAD, splay * side, self.hip), (self.offset * side, 0, 0))


def middle_joint(root: Vector, tip: Vector, bone: float, toward: Vector) -> Field:
    """The elbow or knee between two bones of one length, which stretch if they cannot reach."""
    span = np.array(tip) - np.array(root)
    along = unit(span)
    outward = unit(np.array(toward) - along * (along @ np.array(toward)))
    rise = max(bone**2 - float(length(span)) ** 2 / 4, 0) ** 0.5
    joint: Field = np.array(root) + span / 2 + rise * outward
    return joint


def collapse(progress: float) -> tuple[float, float]:
    """How far a dying figure's limbs are flung out, and how far it has fallen, each in 0..1."""
    return np.sin(np.pi * progress**0.7), progress**1.5


def buckled(progress: float) -> tuple[Bend, Bend]:
    """The legs of a dying figure."""
    fling, fall = collapse(progress)
    return (10 + 30 * fling + 25 * fall, 25 + 50 * progress), (20 * fling, 45 * fling)
