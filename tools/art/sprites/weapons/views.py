"""What a weapon's module provides, and the three views of a weapon: in hand, pickup and icon."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ...fields import Field, Random, blur, halved, over, smoothstep
from ..effects import flash
from ..paints import BLACK
from ..solids import ACROSS, AHEAD, UP, Model, Vector, ball, moved, turned
from ..studio import Camera, photograph
from .hands import trigger_hand

#: The lower half of the screen, below the crosshair.
_IN_HAND = Camera(-0.25, 0, 0.5, 384, perspective=True)
#: How far through its recoil a weapon is in each of its frames.
AT_REST, FIRING, RECOILING = 0, 0.3, 1


@dataclass(frozen=True)
class Hold:
    """How a weapon is seen in the hand."""

    #: The weapon and any left hand, given `AT_REST`, `FIRING` or `RECOILING`.
    model: Callable[[float], Model]
    #: Where the grip is, from the eye.
    place: Vector
    #: Degrees to the left.
    yaw: float
    #: The centre of the muzzle flash, in the model's space.
    muzzle: Vector
    #: The frame is 0.5 wide.
    flash_radius: float
    #: How far the recoil tips the barrel up.
    kick_degrees: float
    #: Scales how far the recoil pushes the weapon back and down.
    kick_back: float = 1


@dataclass(frozen=True)
class Weapon:
    hold: Hold
    #: Draws 128x128 RGBA. None for the weapon that every player starts with.
    pickup: Callable[[], Field] | None
    #: Draws 64x64 alpha.
    icon: Callable[[], Field]


def _frame(random: Random, hold: Hold, action: float) -> Field:
    def placed(model: Model) -> Model:
        tilted = turned(turned(model, ACROSS, hold.kick_degrees * action), UP, hold.yaw)
        push = hold.kick_back * action
        return moved(moved(tilted, hold.place), (0, -0.012 * push, 0.02 * push))

    picture = photograph(placed(hold.model(action) + trigger_hand()), _IN_HAND).picture
    if action != FIRING:
        return picture
    muzzle = placed(ball(hold.muzzle, 1, BLACK))[0].position
    fire = flash(random, _IN_HAND, muzzle, hold.flash_radius)
    return over(picture * np.array([1.22, 1.08, 0.92, 1]), fire)


def in_hand(random: Random, hold: Hold) -> list[Field]:
    return [_frame(random, hold, action) for action in (AT_REST, FIRING, RECOILING)]


def side_on(model: Model, middle: float = -0.14) -> Model:
    """Points a weapon to the right, with the point at z = `middle` on the origin."""
    return turned(moved(model, (0, 0, -middle)), UP, -90)


def floor_pickup(side_view: Model, lift: float = 0.19) -> Field:
    """A weapon from `side_on`, tilted, with its middle `lift` metres above the floor."""
    tilted = turned(turned(side_view, ACROSS, 15), AHEAD, 14)
    return photograph(moved(tilted, (0, lift, 0)), Camera(-0.45, 0.9, 0.9)).picture


def silhouette(side_view: Model, span: float, tilt: float = 25) -> Field:
    """An icon `span` metres wide, fattened a little so that a barrel shows in the kill feed."""
    photo = photograph(turned(side_view, AHEAD, tilt), Camera(-span / 2, span / 2, span))
    return halved(smoothstep(0.08, 0.25, blur(photo.picture[..., 3], 2)))
