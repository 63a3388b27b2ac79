"""A surface painted as colour and height, which is then lit from the top left to give relief."""

import numpy as np

from .fields import (Field, Random, blend, blur, cut_out, halved, noise, rgb, saturate, shaded,
                     unit, with_alpha)
from .shapes import SAMPLES, inside

Colour = str | Field

_LIGHT = unit(np.array([-0.45, -0.62, 0.75]))
_WARM = np.array([1.06, 1.0, 0.9])
_COOL = np.array([0.88, 0.95, 1.14])


def as_colour(colour: Colour) -> Field:
    return rgb(colour) if isinstance(colour, str) else colour


class Canvas:
    """Lengths and heights are in texels. Whatever wraps around the edges tiles without a seam."""

    def __init__(self, random: Random) -> None:
        self.random = random
        self.colour: Field = np.zeros((SAMPLES, SAMPLES, 3))
        self.glow: Field = np.zeros((SAMPLES, SAMPLES, 3))
        self.height: Field = np.zeros((SAMPLES, SAMPLES))
        self.shine: Field = np.zeros((SAMPLES, SAMPLES))
        self.cover: Field = np.zeros((SAMPLES, SAMPLES))

    def restart(self, seed: int) -> None:
        """Textures that restart with one seed get the same stones, and so meet without a seam."""
        self.random = np.random.default_rng(seed)

    def noise(self, wide: float, tall: float | None = None, smoothness: float = 1.5) -> Field:
        return noise(self.random, self.height.shape, 2 * wide, 2 * (tall or wide), smoothness)

    def looping_noise(self, wide: float, phase: float) -> Field:
        """Smooth noise that changes, and comes back to itself, as `phase` goes round."""
        field: Field = (np.cos(phase) * self.noise(wide, None, 3)
                        + np.sin(phase) * self.noise(wide, None, 3))
        return field

    def mottled(self, colour: Colour, amount: float = 0.05, wide: float = 12,
                tall: float | None = None) -> Field:
        """A colour whose brightness varies in blots."""
        return shaded(as_colour(colour), 1 + amount * self.noise(wide, tall, 1.1))

    def fill(self, colour: Colour, height: float | Field = 0, shine: float = 0) -> None:
        self.add(np.full(self.height.shape, -1.0), colour, height, bevel=0, shine=shine)

    def add(self, shape: Field, colour: Colour, height: float | Field, bevel: float = 1,
            shine: float = 0, glow: Colour = "000000") -> None:
        """Lays a slab over what is there. Its top is at `height`, and its edges are rounded."""
        mask = inside(shape)
        rounding = bevel * (1 - saturate(-shape / (bevel + 1e-6))) ** 2 * 0.7
        self.colour = blend(self.colour, as_colour(colour), mask)
        self.glow = blend(self.glow, as_colour(glow), mask)
        self.height = self.height + (height - rounding - self.height) * mask
        self.shine = self.shine + (shine - self.shine) * mask
        self.cover = np.maximum(self.cover, mask)

    def stain(self, amount: Field, colour: Colour) -> None:
        self.colour = blend(self.colour, as_colour(colour), saturate(amount))

    def darken(self, amount: Field) -> None:
        self.colour = shaded(self.colour, 1 - amount)

    def carve(self, shape: Field, depth: float = 1) -> None:
        self.height = self.height - depth * inside(shape)
        self.darken(0.3 * inside(shape))

    def lit(self) -> Field:
        """The colours under a warm sun and a cool sky, with cast shadows and dark creases."""
        height = self.height
        slopes = [np.roll(height, 1, axis) - np.roll(height, -1, axis) for axis in (1, 0)]
        facing = saturate(unit(np.stack([*slopes, np.ones_like(height)], axis=-1)) @ _LIGHT)
        blocked = np.max([np.roll(height, (step, step * 2 // 3), (0, 1)) - height - 0.62 * step
                          for step in (1, 2, 3, 5, 7, 10)], axis=0)
        sun = facing / _LIGHT[2] * (1 - 0.8 * blur(saturate(blocked * 1.5), 0.9))
        sky = 1 - 0.6 * saturate((blur(height, 5) - height) * 0.4)
        light = shaded(_WARM, 0.62 * sun) + shaded(_COOL, 0.42 * sky)
        glint = saturate((facing - 0.78) / 0.22) ** 2 * (0.04 + 0.3 * self.shine) * sun
        return shaded(_WARM, glint) + self.colour * light

    def picture(self) -> Field:
        """RGB, or RGBA if part of the canvas is bare."""
        colour = halved(self.lit())
        if self.cover.min() > 0.5:
            return colour
        return cut_out(with_alpha(colour, halved(self.cover)))
