"""What an enemy's module provides, and the sheet that is made of it."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ...fields import Field, Random, length, over, sheet
from ..effects import flash, glint
from ..paints import BLACK
from ..solids import UP, Model, Part, Vector, moved, turned
from ..studio import Camera, photograph

#: How far from the middle of a frame a flare may reach, since the edge must stay clear.
_ROOM = 0.485
#: Sees all of a pose that has not been put in its frame yet.
_WIDE = Camera(-0.8, 1.25, 1.6, 205)


@dataclass(frozen=True)
class Enemy:
    standing: Model
    #: Takes the step, from 0 to 3.
    walking: Callable[[int], Model]
    winding_up: Model
    attacking: Model
    #: Takes the progress, up to 1. It is seen from +z only.
    dying: Callable[[float], Model]
    flinching: Model


@dataclass(frozen=True)
class _Flare(Part):
    """A light that is painted on the photograph. As a part, it moves with its model."""

    #: A glint's colours from rim to core, or None for fire.
    colours: str | None = None


def flare(centre: Vector, radius: float, colours: str | None = None) -> Model:
    """A muzzle flash, or a glint if it has colours."""
    return [_Flare(length, np.full(3, radius), BLACK, np.array(centre), colours=colours)]


def _solids(model: Model) -> Model:
    return [part for part in model if not isinstance(part, _Flare)]


def grounded(model: Model, centred: bool = False) -> Model:
    """Moves a model until it touches the floor, and perhaps to the middle of the frame."""
    rows, columns = np.nonzero(photograph(_solids(model), _WIDE).picture[..., 3] >= 0.5)
    pixel = _WIDE.side / _WIDE.pixels
    middle = _WIDE.left + pixel * (columns.min() + columns.max() + 1) / 2
    return moved(model, (-middle if centred else 0, pixel * (rows.max() + 1) - _WIDE.top, 0))


def frame(random: Random, model: Model) -> Field:
    picture = photograph(_solids(model)).picture
    for part in model:
        if isinstance(part, _Flare):
            x, y, z = part.position
            # Near the edge, a flare shrinks a little and then moves inward.
            radius = float(np.clip(_ROOM - abs(x), 0.7 * part.reach[0], part.reach[0]))
            room = _ROOM - radius
            point = np.array([np.clip(x, -room, room), min(y, 0.5 + room), z])
            light = (glint(Camera(), point, radius, part.colours) if part.colours
                     else flash(random, Camera(), point, radius))
            picture = over(picture, light) if z < -0.04 else over(light, picture)
    return picture


def enemy_sheet(build: Callable[[], Enemy], random: Random) -> Field:
    enemy = build()

    def around(pose: Model) -> list[Field]:
        return [frame(random, turned(pose, UP, 45 * column)) for column in range(8)]

    poses = [enemy.standing, *map(enemy.walking, range(4)), enemy.winding_up, enemy.attacking]
    dying = [frame(random, enemy.dying(moment / 8)) for moment in range(1, 9)]
    return sheet([*map(around, poses), dying, around(enemy.flinching)])
