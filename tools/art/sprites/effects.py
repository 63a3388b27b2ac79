"""Fire and smoke: explosions, puffs of dust, flames, muzzle flashes and glints."""

import numpy as np

from ..fields import (Field, Random, blend, halved_rgba, noise, ramp, rgb, saturate, sheet,
                      smoothstep, unit, with_alpha)
from ..shapes import X, Y, hypot, inside, stroke, union
from .studio import Camera

FIRE = "5a1810 c8341a f8801c ffcc48 fffbe0"


def flash(random: Random, camera: Camera, point: Field, radius: float) -> Field:
    """A star of fire around a point in space, as `camera` sees it."""
    across, down = camera.grid()
    centre = camera.project(point)
    x, y = (across - centre[0]) / radius, (down - centre[1]) / radius
    angle = np.arctan2(y, x)
    spikes = (1 - abs(np.sin(3.5 * angle + random.uniform(0, 6)))) ** 1.6
    edge = 0.5 + 0.5 * spikes * (0.75 + 0.25 * np.sin(3 * angle + random.uniform(0, 6)))
    blot = 0.3 * radius / camera.step
    heat = 1 - hypot(x, y) / edge + 0.05 * noise(random, x.shape, blot, blot, 2.5)
    return halved_rgba(with_alpha(ramp(0.42 + heat, FIRE), smoothstep(0, 0.14, heat)))


def glint(camera: Camera, point: Field, radius: float, colours: str) -> Field:
    """A four-pointed star, which cannot be taken for a flash. `colours` run from rim to core."""
    across, down = camera.grid()
    centre = camera.project(point)
    x, y = abs(across - centre[0]) / radius, abs(down - centre[1]) / radius
    heat = np.maximum(1 - x**0.6 - y**0.6, 0.9 - 3 * hypot(x, y))
    return halved_rgba(with_alpha(ramp(1.5 * heat, colours), smoothstep(-0.03, 0.03, heat)))


def flame(random: Random, x: float, bottom: float, height: float, phase: float = 0) -> Field:
    """A flame that stands on a point of the 128x128 square. It loops as `phase` goes round."""
    phase += random.uniform(0, 2 * np.pi)
    up = (bottom - Y) / (height * (1 + 0.09 * np.sin(2 * phase)))
    ripple = np.sin(7 * up - phase) + 0.5 * np.sin(13 * up - 3 * phase)
    sway = (X - x) / height + 0.055 * up * ripple
    width: Field = 0.62 * (up + 0.08).clip(0) ** 0.5 * saturate(1 - up) ** 1.2
    heat = (width - abs(sway)) / 0.27
    return halved_rgba(with_alpha(ramp(0.4 + 0.7 * heat, FIRE), smoothstep(0, 0.1, heat)))


def _billows(centres: Field, radii: Field, bumps: Field) -> tuple[Field, Field]:
    """The thickness of a heap of balls of smoke, and how much light falls on it."""
    domes = [(radius**2 - hypot(X - x, Y - y) ** 2).clip(0) ** 0.5 * (1 + lift)
             for (x, y, lift), radius in zip(centres, radii)]
    thickness: Field = np.max(domes, axis=0)
    relief = thickness + bumps
    slopes = [np.roll(relief, 1, axis) - np.roll(relief, -1, axis) for axis in (1, 0)]
    facing = unit(np.stack([*slopes, np.ones_like(relief)], axis=-1)) @ np.array([-0.4, -0.6, 0.7])
    return thickness, saturate(0.35 + 0.6 * facing)


def _sparks(ways: Field, near: float, far: float, radius: float) -> Field:
    return inside(union(*(stroke((64 + x * near, 64 + y * near), (64 + x * far, 64 + y * far),
                                 0.3 * radius, radius) for x, y in ways)))


def _scattered(random: Random, count: int, nearest: float) -> Field:
    """Points all around the origin, at most 1 from it."""
    angles = np.arange(count) * 2.4 + random.uniform(-0.4, 0.4, count)
    ways: Field = np.stack([np.cos(angles), np.sin(angles)], axis=-1)
    return ways * np.linspace(nearest, 1, count)[:, None]


def explosion(random: Random) -> Field:
    ways, spark_ways = _scattered(random, 26, 0.15), _scattered(random, 16, 0.7)
    sizes, lifts = random.uniform(0.75, 1.1, 26), np.linspace(0.6, 0, 26)
    bumps, swirl = noise(random, X.shape, 20, 20, 2.6), noise(random, X.shape, 40, 40, 2.2)
    frames = []
    for age in np.linspace(0, 1, 8):
        spread = 1 - 0.68 * np.exp(-4.5 * age)
        centres = np.column_stack([64 + ways * 41 * spread - (0, 4 * age), lifts])
        thickness, light = _billows(centres, sizes * 18 * spread * (1 - 0.3 * age**3), 0.8 * bumps)
        heat = 0.72 * thickness / thickness.max() + 0.07 * swirl + 0.68 - 1.35 * age
        colour = blend(ramp(light, "18161a 4a4546 8c8580"), ramp(heat + 0.2 * light - 0.1, FIRE),
                       smoothstep(-0.05, 0.2, heat))
        alpha = smoothstep(0, 3, thickness) * smoothstep(0, 0.5, 2.3 - 1.95 * age + 0.22 * swirl)
        sparks = _sparks(spark_ways, 18 + 50 * age, 34 + 44 * age, 1.3) * float(age < 0.6)
        frames.append(halved_rgba(with_alpha(blend(colour, rgb("ffe080"), sparks),
                                             np.maximum(alpha, sparks))))
    return sheet([frames])


def puff(random: Random) -> Field:
    ways, spark_ways = _scattered(random, 10, 0.2), _scattered(random, 9, 0.6)
    bumps = noise(random, X.shape, 30, 30, 2.6)
    frames = []
    for age in np.linspace(0, 1, 4):
        centres = np.column_stack([64 + ways * (12 + 24 * age) - (0, 7 * age), np.zeros(10)])
        thickness, light = _billows(centres, np.linspace(17, 11, 10) * (0.8 + 0.5 * age), bumps)
        alpha = smoothstep(0, 7, thickness) * saturate(1.15 - 0.7 * age + 0.12 * bumps)
        sparks = _sparks(spark_ways, 4 + 95 * age, 40 + 45 * age, 2.4) * float(age < 0.5)
        colour = blend(ramp(light, "5c5850 d8d2c4"), ramp(1 - hypot(X - 64, Y - 64) / 130, FIRE),
                       sparks)
        frames.append(halved_rgba(with_alpha(colour, np.maximum(alpha, sparks))))
    return sheet([frames])
