"""Skies: clouds and mountains all around, as panoramas or as the four sides of a box."""

from dataclasses import dataclass

import numpy as np

from .fields import Field, Random, blend, noise, ramp, rgb, saturate, smoothstep

_WIDTH, _HEIGHT = 2048, 512


@dataclass(frozen=True)
class Mood:
    """Lists of colours: the air from the horizon up, and the others from shade to light."""

    air: str
    cloud: str
    rock: str
    snow: str
    haze: str


DAY = Mood("d4e4ee 8cbce8 5c98dc 3f78c8 3064b4", "8c9cb8 d8e0ee ffffff", "46546e 8a8e98",
           "9cb0d4 ffffff", "b4cce2")
SUNSET = Mood("ffd080 f89860 c8608c 6a4890 34356e 222858", "50386c d86c78 ffd098", "2c2448 6a4260",
              "7a5c98 ffb898", "d88478")


def _sample(picture: Field, x: Field, y: Field) -> Field:
    """Reads between the pixels of a grey picture that wraps around."""
    left, top = np.floor(x).astype(int), np.floor(y).astype(int)
    total = np.zeros(x.shape)
    for down, across in ((0, 0), (0, 1), (1, 0), (1, 1)):
        weight = (1 - abs(x - left - across)) * (1 - abs(y - top - down))
        total += weight * picture[(top + down) % len(picture), (left + across) % picture.shape[1]]
    return total


def _heavens(random: Random, mood: Mood, bearing: Field, up: Field) -> Field:
    """Air and a layer of cloud. `up` is the tangent of the angle above the horizon."""
    density = noise(random, (1024, 1024), 45, 45, 2.15)

    def cloud_at(distance: Field) -> Field:
        return _sample(density, distance * np.cos(bearing), distance * np.sin(bearing))

    distance = 120 / (up + 0.16)
    thickness = cloud_at(distance)
    light = 0.75 + 0.4 * (thickness - cloud_at(distance * 0.965)) - 0.22 * (thickness - 0.6)
    cover = smoothstep(0.3, 1.1, thickness) * smoothstep(0, 0.22, up)
    return blend(ramp(saturate(up) ** 0.8, mood.air), ramp(light, mood.cloud), 0.95 * cover)


def _panorama(random: Random, mood: Mood) -> Field:
    y, x = np.mgrid[:_HEIGHT, :_WIDTH].astype(float)
    altitude = _HEIGHT - y
    picture = _heavens(random, mood, x / _WIDTH * 2 * np.pi, altitude / _HEIGHT)
    for height, haze in ((150, 0.45), (85, 0.3), (36, 0.12)):
        ridges = 1 - abs(noise(random, (1, _WIDTH), 150, 1, 2.6)) * 0.36
        crest = height * (ridges + 0.14 * noise(random, (1, _WIDTH), 90, 1, 1.15)).clip(0.15)
        crags = noise(random, x.shape, 40, 70, 2.3)
        below = crest - altitude
        # Each slope keeps the light of the crest above it, along a line that wanders downhill.
        along = x + 0.22 * below * crags
        slope = _sample(crest, along + 7, y) - _sample(crest, along - 7, y)
        light = smoothstep(-7, 7, slope + 9 * (np.roll(crags, -2, 1) - crags))
        face = blend(ramp(light, mood.rock), ramp(light, mood.snow),
                     smoothstep(92, 100, altitude + 11 * crags))
        face = blend(face, rgb(mood.haze), saturate(haze + 0.5 * (1 - altitude / height) ** 3))
        picture = blend(picture, face, saturate(below))
    return picture


def mountains(random: Random) -> Field:
    return _panorama(random, DAY)


def sunset(random: Random) -> Field:
    return _panorama(random, SUNSET)


def sides(random: Random) -> list[Field]:
    """Four squares of one cloudy sky, each starting where the last one ends."""
    y, x = np.mgrid[:_HEIGHT, :_WIDTH].astype(float)
    across = (x % _HEIGHT + 0.5) / _HEIGHT * 2 - 1
    bearing = x // _HEIGHT * np.pi / 2 + np.arctan(across)
    up = (1 - y / _HEIGHT) / np.sqrt(1 + across**2)
    return np.hsplit(_heavens(random, DAY, bearing, up), 4)
