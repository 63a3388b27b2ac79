"""Flat shapes as signed distances, negative inside, over a 128x128 square with y running down."""

from collections.abc import Sequence
from functools import reduce

import numpy as np

from .fields import Field, saturate

Point = tuple[float, float]

SIDE = 128
#: Shapes are sampled twice as finely as the pictures that are made of them.
SAMPLES = 2 * SIDE
_STEPS = (np.arange(SAMPLES, dtype=np.float32) + 0.5) / 2
X: Field = np.tile(_STEPS, (SAMPLES, 1))
Y: Field = X.T.copy()


def inside(shape: Field) -> Field:
    """1 inside and 0 outside, with a soft edge."""
    return saturate(0.5 - 2 * shape)


def union(*shapes: Field) -> Field:
    return reduce(np.minimum, shapes)


def overlap(*shapes: Field) -> Field:
    return reduce(np.maximum, shapes)


def outline(shape: Field, width: float) -> Field:
    return abs(shape) - width / 2


def mirrored(shape: Field) -> Field:
    """The shape and its image across the upright middle line."""
    return union(shape, shape[:, ::-1])


def repeat(coordinate: Field, period: float, at: float = 0) -> Field:
    """The signed distance to the nearest of the lines at `at` + n * `period`."""
    return (coordinate - at + period / 2) % period - period / 2


def hypot(x: Field, y: Field) -> Field:
    return (x * x + y * y) ** 0.5


def corner_distance(x: Field, y: Field) -> Field:
    """The signed distance to a box, from how far a point is past its sides along each axis."""
    within: Field = overlap(x, y).clip(None, 0)
    return hypot(x.clip(0), y.clip(0)) + within


def band(top: float, bottom: float) -> Field:
    """A strip across the whole width."""
    return overlap(top - Y, Y - bottom)


def box(left: float, top: float, right: float, bottom: float, corner: float = 0) -> Field:
    x = overlap(left - X, X - right) + corner
    y = band(top, bottom) + corner
    return corner_distance(x, y) - corner


def disc(x: float, y: float, radius: float) -> Field:
    return hypot(X - x, Y - y) - radius


def arch(left: float, top: float, right: float, bottom: float) -> Field:
    """A box whose top is a half circle."""
    radius = (right - left) / 2
    return overlap(hypot(X - left - radius, (Y - top - radius).clip(None, 0)) - radius, Y - bottom)


def stroke(start: Point, end: Point, radius: float, end_radius: float | None = None) -> Field:
    """A line with round ends, which may taper."""
    dx, dy = end[0] - start[0], end[1] - start[1]
    x, y = X - start[0], Y - start[1]
    along = saturate((x * dx + y * dy) / (dx * dx + dy * dy))
    taper = 0 if end_radius is None else end_radius - radius
    return hypot(x - along * dx, y - along * dy) - radius - taper * along


def path(points: Sequence[Point], radius: float) -> Field:
    return union(*(stroke(a, b, radius) for a, b in zip(points, points[1:])))


def polygon(*corners: Point) -> Field:
    ring = [*corners, corners[0]]
    odd = np.zeros(X.shape, dtype=bool)
    for (x0, y0), (x1, y1) in zip(ring, ring[1:]):
        if y0 != y1:
            odd ^= ((y0 > Y) != (y1 > Y)) & (X < x0 + (Y - y0) * (x1 - x0) / (y1 - y0))
    distance = path(ring, 0)
    return np.where(odd, -distance, distance)
