"""What players pick up and what they fire."""

from dataclasses import replace

import numpy as np

from ..fields import Field, Random, cut_out, over, sheet
from .effects import flash
from .keys import cast, gold_key, silver_key
from .paints import BLACK, BRASS, COPPER, GUNMETAL, OLIVE, ORANGE, RED, STEEL, WHITE
from .solids import (ACROSS, AHEAD, UP, Model, Paint, ball, block, lathe, limb, moved, paired,
                     rotation, tube, turned)
from .studio import Camera, photograph
from .weapons import WEAPONS

_GREEN = Paint("18b858", 0.4)
_GOLD = Paint("ffc838", 1)
#: The item table has this many weapon pickups before the campaign's items, and any others after.
_EARLY_WEAPONS = 4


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


def _treasure() -> Model:
    model = (lathe([(0, 0.075), (0.015, 0.07), (0.045, 0.02), (0.14, 0.016), (0.165, 0.06),
                    (0.21, 0.088), (0.29, 0.098)], _GOLD)
             + ball((0, 0.095, 0), (0.032, 0.022, 0.032), _GOLD)
             + tube((0, 0.28, 0), (0, 0.3, 0), 0.106, _GOLD, 0.088))
    for degrees, gem in ((-28, _GREEN), (22, RED), (72, _GREEN)):
        model += turned(ball((0, 0.235, 0.086), (0.02, 0.025, 0.014), gem), UP, degrees)
    for x, z, count in ((-0.12, 0.05, 4), (0.14, -0.02, 6), (0.11, 0.07, 2), (-0.19, 0.07, 1),
                        (0.2, 0, 2), (-0.02, 0.11, 1)):
        for coin in range(count):
            model += moved(tube((0, 0, 0), (0, 0.013, 0), 0.036, _GOLD),
                           (x + 0.006 * np.sin(2.5 * coin), 0.016 * coin, z))
    return model


def _cartridge_pouch() -> Model:
    model = (block((0, 0.05, 0), (0.17, 0.1, 0.07), Paint("b87840"), 0.35)
             + block((0, 0.08, 0), (0.178, 0.03, 0.078), Paint("6c4024"), 0.4)
             + block((0, 0.062, 0.038), (0.034, 0.045, 0.012), BRASS))
    for x in (-0.048, 0, 0.048):
        model += (tube((x, 0.09, 0), (x, 0.14, 0), 0.019, BRASS)
                  + limb((x, 0.14, 0), (x, 0.172, 0), 0.016, COPPER, 0.35))
    return moved(model, (0, -0.02, 0))


def _on_the_floor(model: Model) -> Field:
    return photograph(moved(turned(turned(model, UP, -22), ACROSS, 16), (0, 0.04, 0))).picture


def pickups(random: Random) -> Field:
    supplies = [_on_the_floor(_medical_case()), _on_the_floor(_ammunition_box())]
    arms = [weapon.pickup() for weapon in WEAPONS if weapon.pickup]
    loot = [cast(random, gold_key(68, 0.47), "ffc838"),
            cast(random, silver_key(68, 0.47), "dce8f8"),
            _on_the_floor(_treasure()), _on_the_floor(_cartridge_pouch())]
    return cut_out(sheet([supplies + arms[:_EARLY_WEAPONS] + loot + arms[_EARLY_WEAPONS:]]))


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
