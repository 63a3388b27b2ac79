"""The sprites of the campaign's crypts, halls and graveyards."""

import numpy as np

from ..canvas import Canvas
from ..fields import Field, Random, over
from ..shapes import Point, polygon, stroke, union
from ..textures.materials import grain
from .effects import flame
from .paints import BLACK, BRASS, GUNMETAL, WHITE, WOOD, speckle
from .props import from_above
from .solids import (ACROSS, AHEAD, UP, Model, Paint, Vector, ball, block, fused, lathe, limb,
                     moved, paired, tube, turned, without)
from .studio import photograph

_STONE = Paint("b0aea4", 0.05, pattern=lambda points: 1 + 0.08 * speckle(points, 70))
_BONE = Paint("eee4c6")


def brazier(random: Random, phase: float) -> Field:
    """A wide iron basket of coals."""
    model = (lathe([(0.17, 0.05), (0.21, 0.14), (0.26, 0.18)], GUNMETAL, flutes=14)
             + ball((0, 0.29, 0), (0.175, 0.07, 0.175), Paint("f06018", glows=True))
             + tube((0, 0.25, 0), (0, 0.27, 0), 0.19, GUNMETAL)
             + tube((0, 0.335, 0), (0, 0.355, 0), 0.215, GUNMETAL, 0.19))
    for degrees in range(0, 360, 24):
        model += turned(limb((0, 0.26, 0.18), (0, 0.39, 0.215), 0.012, BLACK, 0.6), UP, degrees)
    for degrees in (60, 180, 300):
        model += turned(limb((0, 0.22, 0.11), (0, 0.13, 0.19), 0.022, GUNMETAL)
                        + limb((0, 0.13, 0.19), (0, 0.03, 0.16), 0.022, GUNMETAL, 0.7)
                        + ball((0, 0.02, 0.175), (0.034, 0.022, 0.034), GUNMETAL), UP, degrees)
    picture = photograph(model).picture
    for x, height in ((64, 52), (54, 38), (75, 41), (46, 24), (83, 22)):
        picture = over(picture, flame(random, x, 86, height, phase))
    return picture


def candelabra(random: Random, phase: float) -> Field:
    bronze = Paint("987030", 0.1)
    model = lathe([(0, 0.11), (0.02, 0.1), (0.05, 0.035), (0.1, 0.016), (0.6, 0.013)], bronze)
    for y in (0.13, 0.3, 0.42):
        model += ball((0, y, 0), (0.03, 0.022, 0.03), bronze)
    cups = [(0.0, 0.61)]
    for radius, top in ((0.085, 0.575), (0.165, 0.54)):
        arm = [(radius * np.sin(t), top - 0.8 * radius * np.cos(t), 0)
               for t in np.linspace(0, np.pi / 2, 6)]
        for start, end in zip(arm, arm[1:]):
            model += paired(limb(start, end, 0.011, bronze))
        cups += [(-radius, top), (radius, top)]
    for x, y in cups:
        model += (ball((x, y, 0), (0.034, 0.012, 0.034), bronze)
                  + tube((x, y, 0), (x, y + 0.085, 0), 0.016, WHITE))
    picture = photograph(model).picture
    for x, y in cups:
        picture = over(flame(random, 64 + 128 * x, 116.5 - 128 * y, 11, phase), picture)
    return picture


def _long_bone(start: Vector, end: Vector) -> Model:
    model = limb(start, end, 0.012, _BONE)
    for point in (start, end):
        model += moved(ball((0, 0.01, 0), 0.016, _BONE) + ball((0, -0.008, 0.01), 0.016, _BONE),
                       point)
    return model


def bones(_: Random) -> Field:
    skull = (fused(ball((0, 0.08, 0), (0.058, 0.055, 0.062), _BONE)
                   + block((0, 0.03, 0.025), (0.062, 0.05, 0.06), _BONE), 0.005)
             + paired(ball((0.024, 0.068, 0.049), (0.017, 0.018, 0.014), BLACK)
                      + block((0.01, 0.018, 0.055), (0.005, 0.02, 0.006), BLACK))
             + ball((0, 0.045, 0.058), 0.008, BLACK))
    model = (moved(turned(turned(skull, ACROSS, -15), UP, 15), (-0.14, 0, 0.04))
             + limb((-0.08, 0.02, -0.02), (0.16, 0.02, -0.05), 0.014, _BONE)
             + _long_bone((-0.05, 0.015, 0.14), (0.15, 0.015, 0.09))
             + _long_bone((0.13, 0.015, 0.16), (0.27, 0.03, -0.02))
             + _long_bone((-0.28, 0.015, 0.08), (-0.2, 0.015, -0.1)))
    for place, radius in enumerate((0.055, 0.068, 0.07, 0.06, 0.045)):
        x = -0.04 + 0.038 * place
        model += tube((x, radius, -0.03), (x + 0.014, radius, -0.024), radius, _BONE,
                      radius - 0.014)
    return photograph(moved(turned(model, ACROSS, 20), (0, 0.06, 0))).picture


def gravestone(_: Random) -> Field:
    cut = Paint("45443f", 0)
    slab = (fused(block((0, 0.19, 0), (0.28, 0.34, 0.07), _STONE)
                  + tube((0, 0.36, -0.035), (0, 0.36, 0.035), 0.125, _STONE), 0.002)
            + tube((0, 0.36, 0.03), (0, 0.36, 0.038), 0.05, cut, 0.034))
    for degrees in range(0, 360, 45):
        slab += turned(block((0, 0.432, 0.034), (0.014, 0.028, 0.008), cut), AHEAD, degrees,
                       (0, 0.36, 0))
    for y, width in ((0.225, 0.19), (0.18, 0.13), (0.135, 0.16)):
        slab += block((0, y, 0.034), (width, 0.015, 0.008), cut)
    model = (turned(without(slab, ball((0.13, 0.43, 0), 0.04, cut)), AHEAD, 4)
             + block((0, 0.03, 0), (0.35, 0.06, 0.14), _STONE))
    for x, radius in ((-0.15, 0.05), (-0.09, 0.032), (0.14, 0.04)):
        model += ball((x, 0.03, 0.06), (radius, 0.7 * radius, 0.035), Paint("5a8436", 0))
    return from_above(turned(model, UP, -16), 0.12)


def _bough(random: Random, start: Point, degrees: float, reach: float, radius: float) -> Field:
    """A crooked branch and all that forks from it. `degrees` is from upright."""
    def step(point: Point, bearing: float) -> Point:
        return (point[0] + reach / 2 * np.sin(np.radians(bearing)),
                point[1] - reach / 2 * np.cos(np.radians(bearing)))

    kink = random.choice((-1, 1)) * random.uniform(10, 22)
    middle = step(start, degrees + kink)
    end = step(middle, degrees - kink)
    wood = [stroke(start, middle, radius, 0.85 * radius),
            stroke(middle, end, 0.85 * radius, 0.66 * radius)]
    if radius > 1.3:
        wood += [_bough(random, end, 0.75 * degrees + side * random.uniform(22, 42),
                        reach * random.uniform(0.6, 0.8), 0.66 * radius) for side in (-1, 1)]
    return union(*wood)


def dead_tree(random: Random) -> Field:
    canvas = Canvas(random)
    wood = union(stroke((64, 128), (60, 98), 8, 6), stroke((60, 98), (66, 74), 6, 5),
                 polygon((46, 129), (62, 110), (82, 129)), _bough(random, (60, 94), -58, 23, 2.9),
                 _bough(random, (66, 76), -14, 26, 4.2), _bough(random, (66, 78), 48, 24, 3.6))
    canvas.add(wood, grain(canvas, "84705c"), 0.35 * canvas.noise(2, 12), 4)
    canvas.add(stroke((61, 101), (61.5, 107), 2, 2.8), "1c1410", -3, 0)
    return canvas.picture()


def well(_: Random) -> Field:
    model = tube((0, 0, 0), (0, 0.235, 0), 0.255, Paint("1c2428", 0))
    for course in range(3):
        for degrees in range(15 * course, 360 + 15 * course, 30):
            model += turned(block((0, 0.043 + 0.085 * course, 0.255), (0.145, 0.082, 0.07), _STONE),
                            UP, degrees)
    model += (paired(block((0.255, 0.48, 0), (0.042, 0.48, 0.05), WOOD))
              + tube((-0.33, 0.54, 0), (0.33, 0.54, 0), 0.018, WOOD)
              + limb((0.33, 0.54, 0), (0.33, 0.46, 0), 0.011, GUNMETAL)
              + limb((0.33, 0.46, 0), (0.39, 0.46, 0), 0.013, GUNMETAL)
              + tube((-0.06, 0.54, 0), (0.06, 0.54, 0), 0.032, Paint("d0b880"))
              + tube((0, 0.54, 0.02), (0, 0.4, 0.02), 0.007, Paint("d0b880"))
              + lathe([(0.32, 0.042), (0.41, 0.056)], WOOD)
              + tube((0, 0.385, 0), (0, 0.4, 0), 0.058, BRASS))
    for row in range(4):
        for x in np.arange(-0.3, 0.29 + 0.02 * (row % 2 == 0), 0.075) + 0.0375 * (row % 2):
            tile = block((0, 0, 0), (0.072, 0.018, 0.085), Paint("b4543a"), 0.4)
            model += moved(turned(tile, ACROSS, 36), (x, 0.82 - 0.048 * row, 0.02 + 0.05 * row))
    return from_above(model, 0.29)


FIRES = [brazier, candelabra]
RECIPES = [bones, gravestone, dead_tree, well]
