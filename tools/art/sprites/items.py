"""What players pick up and what they fire."""

from dataclasses import replace

import numpy as np

from ..fields import Field, Random, cut_out, over, sheet
from .effects import flash
from .paints import BLACK, BRASS, COPPER, GUNMETAL, OLIVE, ORANGE, RED, STEEL, WHITE
from .solids import (ACROSS, AHEAD, UP, Model, Paint, block, limb, moved, paired, rotation, tube,
                     turned)
from .studio import Camera, photograph
from .weapons import WEAPONS

_GREEN = Paint("18b858", 0.4)


def _medical_case() -> Model:
    return (block((0, 0.125, 0), (0.35, 0.25, 0.15), WHITE)
            + block((0, 0.125, 0), (0.358, 0.258, 0.022), _GREEN, 0.45)
            + block((0, 0.125, 0.075), (0.165, 0.055, 0.014), _GREEN)
            + block((0, 0.125, 0.075), (0.055, 0.165, 0.014), _GREEN)
            + paired(limb((0.06, 0.25, 0), (0.05, 0.295, 0), 0.012, BLACK)
                     + block((0.125, 0.25, 0.01), (0.036, 0.022, 0.07), STEEL))
            + limb((-0.05, 0.295, 0), (0.05, 0.295, 0), 0.014, BLACK))


def _ammunition_box() -> Model:
    model = (block((0, 0.08, 0), (0.33, 0.16, 0.17), OLIVE, 0.1)
             + block((0, 0.155, 0), (0.345, 0.026, 0.185), GUNMETAL)
             + block((0, 0.075, 0.085), (0.25, 0.05, 0.008), Paint("f2c230")))
    for x in np.linspace(-0.12, 0.12, 5):
        model += (tube((x, 0.16, 0.02), (x, 0.25, 0.02), 0.025, BRASS)
                  + limb((x, 0.25, 0.02), (x, 0.295, 0.02), 0.021, COPPER, 0.35))
    return model


def _on_the_floor(model: Model) -> Field:
    return photograph(moved(turned(turned(model, UP, -22), ACROSS, 16), (0, 0.04, 0))).picture


def pickups(_: Random) -> Field:
    supplies = [_on_the_floor(_medical_case()), _on_the_floor(_ammunition_box())]
    return cut_out(sheet([supplies + [weapon.pickup() for weapon in WEAPONS if weapon.pickup]]))


def rocket(random: Random) -> Field:
    camera = replace(Camera(), top=0.5)
    model = (tube((0, 0, -0.15), (0, 0, 0.1), 0.045, WHITE)
             + limb((0, 0, 0.1), (0, 0, 0.19), 0.046, RED, 0.3)
             + tube((0, 0, -0.18), (0, 0, -0.14), 0.036, GUNMETAL)
             + limb((0, 0, -0.19), (0, 0, -0.36), 0.04, Paint("ff9420", glows=True), 0.2))
    for degrees in (45, 135):
        model += turned(block((0, 0, -0.11), (0.19, 0.012, 0.08), ORANGE), AHEAD, degrees)
    frames = []
    for degrees in range(0, 360, 45):
        body = photograph(turned(model, UP, degrees), camera).picture
        tail = rotation(UP, degrees) @ np.array([0, 0, -0.22])
        fire = flash(random, camera, tail, 0.1 + 0.3 * abs(tail[2]))
        frames.append(over(fire, body) if tail[2] > 0.1 else over(body, fire))
    return sheet([frames])
