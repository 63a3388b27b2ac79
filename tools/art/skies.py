"""Skies: clouds and mountains all around, as panoramas or as the four sides of a box."""

from dataclasses import dataclass

import numpy as np

from .fields import Field, Random, blend, noise, ramp, rgb, saturate, smoothstep, unit

_PANORAMA_WIDTH = 3072
_SIDE_WIDTH = 640


@dataclass(frozen=True)
class Mood:
    """Lists of colours: the air from the horizon up, and the others from shade to light."""

    air: str
    cloud: str
    rock: str
    snow: str
    haze: str


DAY = Mood("d4e4ee 8cbce8 5c98dc 3f78c8 3064b4", "8c9cb8 d8e0ee ffffff", "2c3a54 5c6678 a09c94",
           "7c98cc c4d4ee ffffff", "b4cce2")
SUNSET = Mood("ffd890 ffc070 f89068 c8608c 6a4890 34356e", "50386c d86c78 ffd098", "2c2448 6a4260",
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
    density = noise(random, (1024, 1024), 55, 55, 2.05)

    def cloud_at(distance: Field) -> Field:
        return _sample(density, distance * np.cos(bearing), distance * np.sin(bearing))

    distance = 150 / (up + 0.1)
    thickness = cloud_at(distance) - 3 * smoothstep(0.6, 1.7, up)
    light = 0.75 + 0.3 * (cloud_at(distance) - cloud_at(distance * 0.965)) - 0.2 * (thickness - 0.6)
    cover = smoothstep(0.35, 1.2, thickness) * smoothstep(0.02, 0.25, up)
    return blend(ramp(saturate(up) ** 0.8, mood.air), ramp(light, mood.cloud), 0.95 * cover)


def _ring_of_mountains(random: Random, mood: Mood, bearing: Field) -> tuple[Field, Field]:
    """The ground by distance and bearing: its colour, and how far `up` the viewer sees it."""
    size = (1024, 1024)
    land = np.zeros(size)
    for wide, tall in ((200, 36), (80, 15), (30, 5.5), (11, 1.7), (4, 0.4)):
        land += tall * (1.3 - abs(noise(random, size, wide, wide, 3.6))).clip(-0.2)
    distance = np.linspace(140, 500, 700)[:, None]
    ground = _sample(land, distance * np.cos(bearing), distance * np.sin(bearing))
    # Slopes are measured across and along the line of sight, so every peak is lit from its left.
    across = (np.roll(ground, 1, 1) - np.roll(ground, -1, 1)) * 250 / distance
    along = 2 * np.gradient(ground, axis=0)
    normal = unit(np.stack([across, along, np.full_like(ground, 0.5)], axis=-1))
    height = 2.1 * ground * smoothstep(120, 400, distance)
    light = saturate(0.25 + normal @ np.array([-0.8, 0.15, 0.4]))
    colour = blend(ramp(light, mood.rock), ramp(light, mood.snow),
                   smoothstep(92, 102, height + 55 * normal[..., 2]))
    haze = saturate(distance / 1500 + 0.4 * np.exp(-height / 30))
    return blend(colour, rgb(mood.haze), haze), height / distance


def _panorama(random: Random, mood: Mood) -> Field:
    """A full turn across, and from the horizon to straight up, both in even steps of angle."""
    angles = (np.arange(_PANORAMA_WIDTH) + 0.5) * 2 * np.pi / _PANORAMA_WIDTH
    ups = np.tan(angles[:_PANORAMA_WIDTH // 4][::-1])
    picture = _heavens(random, mood, *np.meshgrid(angles, ups))
    colour, up = _ring_of_mountains(random, mood, angles[None, :])
    for column, skyline in enumerate(np.maximum.accumulate(up).T):
        seen = np.searchsorted(skyline, ups.clip(None, skyline[-1]))
        cover = saturate((skyline[-1] - ups) / angles[1] + 1)
        picture[:, column] = blend(picture[:, column], colour[seen, column], cover)
    return picture


def mountains(random: Random) -> Field:
    return _panorama(random, DAY)


def sunset(random: Random) -> Field:
    return _panorama(random, SUNSET)


def sides(random: Random) -> list[Field]:
    """Four square walls around the viewer, each to the right of the last."""
    y, x = np.mgrid[:_SIDE_WIDTH, :4 * _SIDE_WIDTH].astype(float)
    across = (x % _SIDE_WIDTH + 0.5) / _SIDE_WIDTH * 2 - 1
    bearing = x // _SIDE_WIDTH * np.pi / 2 + np.arctan(across)
    up = 2 * (1 - y / _SIDE_WIDTH) / np.sqrt(1 + across**2)
    return np.hsplit(_heavens(random, DAY, bearing, up), 4)
