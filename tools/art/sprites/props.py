"""The sprites that maps place: each fills a 1x1 cell whose bottom edge is the floor."""

import numpy as np

from ..canvas import Canvas
from ..fields import Field, Random, blend, over, rgb, saturate, smoothstep
from ..shapes import X, Y, disc, inside, path, polygon, stroke, union
from ..textures.materials import grain, scatter_leaves
from .effects import flame
from .paints import BLACK, BRASS, GUNMETAL, RED, STEEL, WHITE, WOOD, speckle
from .solids import (ACROSS, AHEAD, UP, Model, Paint, ball, block, lathe, limb, moved, paired, tube,
                     turned)
from .studio import photograph

MARBLE = Paint("d9d2c0", 0.3, pattern=lambda points: 1 + 0.035 * speckle(points, 45))


def from_above(model: Model, radius: float) -> Field:
    """Tips a model toward the eye, as far as the eye looks down on it."""
    return photograph(moved(turned(model, ACROSS, 9), (0, 0.156 * radius, 0))).picture


def _staves(points: Field) -> Field:
    around = np.arctan2(points[:, 0], points[:, 2]) * 8 / np.pi + 0.3
    shade: Field = 1 + 0.1 * np.sin(np.floor(around) * 5) - 0.5 * (around % 1 < 0.1)
    return shade + 0.08 * speckle(points * np.array([1, 0.08, 1]), 200)


def barrel(_: Random) -> Field:
    def radius(height: float) -> float:
        return 0.215 - 0.62 * (height - 0.26) ** 2

    model = lathe([(y, radius(y)) for y in np.linspace(0, 0.5, 40)],
                  Paint("a86e38", 0.2, pattern=_staves))
    for y in (0.03, 0.16, 0.36, 0.495):
        model += tube((0, y - 0.019, 0), (0, y + 0.019, 0), radius(y) + 0.01, GUNMETAL, 0.16)
        for degrees in range(-75, 90, 30):
            model += turned(ball((0, y, radius(y) + 0.008), 0.008, STEEL), UP, degrees)
    return from_above(model + tube((0, 0.26, 0.2), (0, 0.26, 0.225), 0.022, WOOD), 0.19)


def pillar(_: Random) -> Field:
    model = lathe([(0.1, 0.125), (0.4, 0.122), (0.9, 0.105)], MARBLE, flutes=14)
    for y, thickness, radius, paint in ((0.075, 0.05, 0.17, MARBLE), (0.115, 0.03, 0.145, MARBLE),
                                        (0.14, 0.016, 0.132, BRASS), (0.82, 0.016, 0.118, BRASS)):
        model += tube((0, y - thickness / 2, 0), (0, y + thickness / 2, 0), radius, paint)
    model += lathe([(0.83, 0.108), (0.88, 0.118), (0.92, 0.14), (0.95, 0.175)], MARBLE, flutes=10)
    model += paired(tube((0.15, 0.915, 0), (0.15, 0.915, 0.17), 0.036, MARBLE)
                    + ball((0.15, 0.915, 0.17), 0.016, BRASS))
    for y in (0.025, 0.975):
        model += block((0, y, 0), (0.38, 0.056, 0.38), MARBLE, 0.12)
    return photograph(model).picture


def green_light(_: Random) -> Field:
    shade = [(0.795 + 0.09 * np.sin(t), 0.02 + 0.135 * np.cos(t)) for t in np.linspace(0, 1.5, 20)]
    model = (lathe(shade, Paint("1fa860", 1)) + tube((0, 0.88, 0), (0, 1.02, 0), 0.009, BRASS)
             + tube((0, 0.875, 0), (0, 0.905, 0), 0.032, BRASS)
             + tube((0, 0.785, 0), (0, 0.8, 0), 0.162, BRASS, 0.145)
             + ball((0, 0.79, 0), (0.145, 0.012, 0.145), Paint("98f0a0", glows=True))
             + ball((0, 0.78, 0), 0.05, Paint("d8ffc0", glows=True)))
    return photograph(turned(model, ACROSS, -12, (0, 0.9, 0))
                      + ball((0, 1, 0), (0.06, 0.028, 0.06), BRASS)).picture


def crate(_: Random) -> Field:
    frame = Paint("c08c4c", 0.1, pattern=WOOD.pattern)
    side = turned(block((0, 0.22, 0.21), (0.055, 0.52, 0.02), frame), AHEAD, 45, (0, 0.22, 0))
    for x in np.linspace(-0.16, 0.16, 5):
        side += block((x, 0.22, 0.195), (0.077, 0.42, 0.02), WOOD)
    side += block((0.195, 0.22, 0.195), (0.062, 0.44, 0.062), frame, 0.1)
    for y in (0.03, 0.41):
        side += (block((0, y, 0.205), (0.42, 0.06, 0.036), frame, 0.1)
                 + block((0.195, y, 0.195), (0.074, 0.068, 0.074), GUNMETAL, 0.1))
    model = turned(block((0, 0.22, 0), (0.39, 0.42, 0.39), WOOD, 0.02), UP, -28)
    for degrees in range(-28, 332, 90):
        model += turned(side, UP, degrees)
    return from_above(model, 0.3)


def torch(random: Random, phase: float) -> Field:
    """A fire in a bowl, on three iron legs."""
    leg = (limb((0, 0.012, 0.14), (0, 0.17, 0.03), 0.013, GUNMETAL)
           + ball((0, 0.015, 0.14), 0.022, BRASS)
           + limb((0, 0.4, 0.02), (0, 0.55, 0.125), 0.01, GUNMETAL))
    model = (tube((0, 0.14, 0), (0, 0.48, 0), 0.02, GUNMETAL) + ball((0, 0.18, 0), 0.04, BRASS)
             + ball((0, 0.38, 0), 0.032, BRASS)
             + lathe([(0.46, 0.03), (0.49, 0.08), (0.53, 0.112), (0.56, 0.12)], BRASS, flutes=12))
    for degrees in (60, 180, 300):
        model += turned(leg, UP, degrees)
    fire = over(flame(random, 64, 58, 40, phase), over(flame(random, 57, 58, 26, phase),
                                                       flame(random, 71, 58, 29, phase)))
    return over(photograph(model).picture, fire)


def chandelier(random: Random, phase: float) -> Field:
    model = tube((0, 0.765, 0), (0, 0.79, 0), 0.23, BRASS, 0.205) + ball((0, 0.96, 0), 0.026, BRASS)
    wicks: Model = []
    for degrees in range(15, 375, 60):
        model += turned(tube((0, 0.79, 0.22), (0, 0.845, 0.22), 0.013, WHITE)
                        + ball((0, 0.79, 0.22), (0.03, 0.01, 0.03), BRASS)
                        + ball((0, 0.745, 0.22), (0.01, 0.02, 0.01), BRASS), UP, degrees)
        wicks += turned(ball((0, 0.845, 0.22), 0.01, BLACK), UP, degrees)
    for degrees in (45, 165, 285):
        model += turned(limb((0, 0.78, 0.215), (0, 1, 0), 0.006, GUNMETAL), UP, degrees)
    picture = photograph(turned(model, ACROSS, -11, (0, 1, 0))).picture
    for wick in turned(wicks, ACROSS, -11, (0, 1, 0)):
        x, y = wick.position[:2]
        picture = over(flame(random, 64 + 128 * x, 128 - 128 * y, 9, phase), picture)
    return picture


def armour(_: Random) -> Field:
    """A suit of plate on a plinth, with both hands on its sword."""
    half = (limb((0.05, 0.42, 0), (0.06, 0.28, 0), 0.045, STEEL, 0.8)
            + limb((0.06, 0.26, 0), (0.062, 0.12, 0), 0.037, STEEL, 0.75)
            + ball((0.06, 0.27, 0.02), 0.032, BRASS)
            + ball((0.07, 0.095, 0.025), (0.04, 0.026, 0.07), STEEL)
            + ball((0.115, 0.645, 0), (0.058, 0.045, 0.055), STEEL)
            + ball((0.123, 0.625, 0), (0.056, 0.03, 0.056), BRASS)
            + limb((0.125, 0.61, 0), (0.145, 0.52, 0.03), 0.031, STEEL)
            + limb((0.145, 0.52, 0.03), (0.025, 0.5, 0.12), 0.031, STEEL, 0.85))
    sword = (block((0, 0.265, 0.13), (0.032, 0.38, 0.012), Paint("e4ecf4", 1), 0.5)
             + limb((-0.06, 0.455, 0.13), (0.06, 0.455, 0.13), 0.011, BRASS)
             + ball((0, 0.545, 0.13), 0.018, BRASS))
    helm = (limb((0, 0.715, 0), (0, 0.755, 0), 0.056, STEEL)
            + block((0, 0.748, 0.04), (0.085, 0.013, 0.04), BLACK)
            + block((0, 0.725, 0.052), (0.012, 0.1, 0.016), BRASS)
            + limb((0, 0.82, 0), (0.015, 0.865, -0.02), 0.014, RED, 2.2)
            + limb((0.02, 0.865, -0.02), (0.07, 0.825, -0.05), 0.03, RED, 0.4))
    return photograph(paired(half) + sword + helm + ball((0, 0.58, 0), (0.1, 0.11, 0.08), STEEL)
                      + lathe([(0.36, 0.112), (0.48, 0.072)], RED, flutes=12)
                      + block((0, 0.037, 0), (0.33, 0.075, 0.3), MARBLE, 0.12)).picture


def tree(random: Random) -> Field:
    canvas = Canvas(random)
    trunk = union(stroke((64, 128), (62, 84), 5.5, 3.5), stroke((62, 90), (42, 62), 3, 1.5),
                  stroke((62, 86), (84, 58), 3, 1.5), stroke((62, 86), (63, 50), 3, 2),
                  polygon((53, 129), (63, 114), (75, 129)))
    canvas.add(trunk, grain(canvas, "6b4c30"), 0.3 * canvas.noise(2, 12), 5)
    for x, y, radius in ((64, 48, 30), (30, 62, 17), (98, 60, 17), (36, 38, 18), (92, 36, 18),
                         (64, 23, 17), (48, 66, 14), (79, 66, 15), (56, 43, 16), (78, 45, 13)):
        clump = disc(x, y, radius)
        canvas.add(clump + 3, "1a3a20", float(canvas.height[2 * y, 2 * x]) * 0.4 + 3, 9)
        scatter_leaves(canvas, inside(clump), 7 * radius, 3.2, "1c4024 2f6128 3f7a2e")
        scatter_leaves(canvas, inside(clump) * saturate((x - X + 2 * (y - Y)) / radius + 0.4),
                       4 * radius, 2.8, "4c8a32 76aa3e a4c856")
    return canvas.picture()


def plant(random: Random) -> Field:
    """A fern in a glazed pot."""
    canvas = Canvas(random)
    along = np.linspace(0, 1, 13)
    for order, lean in enumerate((-1, 1, -0.75, 0.7, -0.2, 0.25, -0.5, 0.48, 0.03)):
        rise = (70 - 8 * abs(lean)) * along - (12 + 42 * lean**2) * along**2.4
        spine = np.stack([64 + 33 * lean * along**1.2, 101 - rise], axis=-1)
        leaflets = []
        for step in range(3, 12):
            (x, y), (dx, dy) = spine[step], (spine[step + 1] - spine[step]) / 2
            reach = (13 - step) ** 0.6 * 2 / float(np.hypot(dx, dy))
            leaflets += [stroke((x, y), (x + (dx * 0.6 + side * dy) * reach,
                                         y + (dy * 0.6 - side * dx) * reach), 1.5, 0.5)
                         for side in (-1, 1)]
        canvas.add(union(path([(x, y) for x, y in spine], 0.8), *leaflets),
                   ("2f6a30", "43883a", "62a444")[order // 3], order * 0.6)
    pot = (lathe([(0, 0.075), (0.05, 0.105), (0.12, 0.125), (0.17, 0.115), (0.2, 0.095)],
                 Paint("2f6a9c", 1), flutes=16) + tube((0, 0.195, 0), (0, 0.225, 0), 0.118, BRASS)
           + tube((0, 0, 0), (0, 0.018, 0), 0.088, BRASS))
    return over(photograph(pot).picture, canvas.picture())


def firelight(picture: Field) -> Field:
    """The glow of a lamp's picture: its brightest parts."""
    colour = picture[..., :3] * picture[..., 3:]
    return blend(rgb("000000"), colour, smoothstep(0.8, 0.93, colour.max(axis=-1)))


FIRES = [torch, chandelier]
LAMPS = [green_light]
RECIPES = [barrel, pillar, crate, armour, tree, plant, *LAMPS]
