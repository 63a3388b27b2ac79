"""Solid parts to build figures of. x is to the right, y up, and z toward the viewer."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from ..fields import Field, length, unit

Vector = tuple[float, float, float] | Field
#: Gives a value for each of some points in a part's own space.
Sampler = Callable[[Field], Field]

ACROSS, UP, AHEAD = 0, 1, 2


@dataclass(frozen=True)
class Paint:
    colour: str
    shine: float = 0.2
    glows: bool = False
    #: Whether the player's or the team's colour goes here.
    tinted: bool = False
    #: What to multiply the colour by.
    pattern: Sampler | None = None
    #: A colour that shines through the surface, and how much of it does at each point.
    veins: tuple[Field, Sampler] | None = None


@dataclass(frozen=True)
class Part:
    #: The signed distance to the surface.
    distance: Sampler
    #: Half the size of a box around the part's own origin that holds all of it.
    reach: Field
    paint: Paint
    position: Field
    rotation: Field = field(default_factory=lambda: np.eye(3))


Model = list[Part]


def rotation(axis: int, degrees: float) -> Field:
    """Anticlockwise, as seen from the positive end of the axis."""
    a, b = (axis + 1) % 3, (axis + 2) % 3
    cosine, sine = np.cos(np.radians(degrees)), np.sin(np.radians(degrees))
    matrix = np.eye(3)
    matrix[[a, a, b, b], [a, b, a, b]] = cosine, -sine, sine, cosine
    return matrix


def moved(model: Model, by: Vector) -> Model:
    return [replace(part, position=part.position + np.array(by)) for part in model]


def turned(model: Model, axis: int, degrees: float, pivot: Vector = (0, 0, 0)) -> Model:
    matrix, centre = rotation(axis, degrees), np.array(pivot)
    return [replace(part, position=matrix @ (part.position - centre) + centre,
                    rotation=matrix @ part.rotation) for part in model]


def paired(model: Model) -> Model:
    """The model and its mirror image across x = 0."""
    flip = np.diag([-1.0, 1, 1])
    return model + [replace(part, position=flip @ part.position, rotation=flip @ part.rotation)
                    for part in model]


def _rounded(excess: Field, corner: float) -> Field:
    inner: Field = excess.max(axis=-1).clip(None, 0)
    return length(excess.clip(0)) + inner - corner


def block(centre: Vector, size: Vector, paint: Paint, corner: float = 0.2) -> Model:
    """A box. `corner` is the radius of its edges, as a part of its shortest side."""
    half, radius = np.array(size) / 2, corner * min(size)
    return [Part(lambda points: _rounded(abs(points) - half + radius, radius), half, paint,
                 np.array(centre))]


def ball(centre: Vector, radii: Vector | float, paint: Paint) -> Model:
    half = np.ones(3) * np.array(radii)
    return [Part(lambda points: (length(points / half) - 1) * float(half.min()), half, paint,
                 np.array(centre))]


def _between(start: Vector, end: Vector, reach: Vector, distance: Sampler, paint: Paint) -> Model:
    """A part whose own y axis runs from `start` to `end`."""
    along = unit(np.array(end) - np.array(start))
    side = unit(np.cross(along, (0.001, 0.002, 1)))
    return [Part(distance, np.array(reach), paint, (np.array(start) + np.array(end)) / 2,
                 np.stack([side, along, np.cross(side, along)], axis=-1))]


def _half_span(start: Vector, end: Vector) -> float:
    return float(length(np.array(end) - np.array(start))) / 2


def _from_axis(points: Field) -> Field:
    return length(points[..., ::2])


def limb(start: Vector, end: Vector, radius: float, paint: Paint, taper: float = 1) -> Model:
    """A rod with round ends, the second `taper` times as thick as the first."""
    half, widest = _half_span(start, end), radius * max(taper, 1)

    def distance(points: Field) -> Field:
        nearest = points[:, 1].clip(-half, half)
        thickness = radius * (1 + (taper - 1) * (nearest / half + 1) / 2)
        return length(points - nearest[:, None] * np.array([0, 1, 0])) - thickness

    return _between(start, end, (widest, half + widest, widest), distance, paint)


def tube(start: Vector, end: Vector, radius: float, paint: Paint, bore: float = 0) -> Model:
    """A cylinder, hollow if it has a `bore`."""
    half = _half_span(start, end)
    wall = (radius - bore) / 2 if bore else radius
    corner = 0.3 * min(wall, half)

    def distance(points: Field) -> Field:
        excess = [abs(_from_axis(points) - radius + wall) - wall, abs(points[:, 1]) - half]
        return _rounded(np.stack(excess, axis=-1) + corner, corner)

    return _between(start, end, (radius, half, radius), distance, paint)


def lathe(profile: Sequence[tuple[float, float]], paint: Paint, flutes: int = 0) -> Model:
    """An upright, turned shape from (height, radius) pairs, lowest first."""
    heights, radii = np.array(profile).T
    middle, half = (heights[0] + heights[-1]) / 2, (heights[-1] - heights[0]) / 2

    def distance(points: Field) -> Field:
        grooves = 1 - 0.07 * abs(np.sin(flutes / 2 * np.arctan2(points[:, 0], points[:, 2])))
        side = _from_axis(points) - np.interp(points[:, 1] + middle, heights, radii) * grooves
        return _rounded(np.stack([0.75 * side, abs(points[:, 1]) - half], axis=-1), 0)

    return [Part(distance, np.array([radii.max(), half, radii.max()]), paint,
                 np.array([0, middle, 0]))]


def fused(model: Model, softness: float) -> Model:
    """One part in the first one's paint, with the creases between them filled in like flesh."""
    reaches = np.array([abs(part.rotation) @ part.reach for part in model]) + 3 * softness
    places = np.array([part.position for part in model])
    low, high = (places - reaches).min(axis=0), (places + reaches).max(axis=0)
    centre = (low + high) / 2

    def distance(points: Field) -> Field:
        gaps = np.array([part.distance((points + centre - part.position) @ part.rotation)
                         for part in model])
        merged: Field = np.log(np.exp(-gaps / softness).sum(axis=0))
        return -softness * merged

    return [Part(distance, (high - low) / 2, model[0].paint, centre)]


def scaled(model: Model, factor: float) -> Model:
    """Larger or smaller about the origin."""
    def grown(part: Part) -> Part:
        return replace(part, distance=lambda points: part.distance(points / factor) * factor,
                       reach=part.reach * factor, position=part.position * factor)

    return [grown(part) for part in model]


def without(model: Model, cutters: Model) -> Model:
    """The model with the space of the cutters taken out of it."""
    def cut(part: Part) -> Part:
        def distance(points: Field) -> Field:
            placed = points @ part.rotation.T + part.position
            gaps: Field = np.max([part.distance(points)]
                                 + [-cutter.distance((placed - cutter.position) @ cutter.rotation)
                                    for cutter in cutters], axis=0)
            return gaps

        return replace(part, distance=distance)

    return [cut(part) for part in model]


def web(first: Vector, second: Vector, third: Vector, thickness: float, paint: Paint) -> Model:
    """A triangle of cloth or skin."""
    corners = np.array([first, second, third])
    centre, along = corners.mean(axis=0), unit(corners[1] - corners[0])
    normal = unit(np.cross(along, corners[2] - corners[0]))
    axes = np.stack([along, np.cross(normal, along), normal], axis=-1)
    flat = (corners - centre) @ axes
    outward = unit(np.cross(np.roll(flat, -1, axis=0) - flat, (0, 0, 1)))
    offsets = (outward * flat).sum(axis=-1)

    def distance(points: Field) -> Field:
        edge = (points @ outward.T - offsets).max(axis=-1)
        return _rounded(np.stack([edge, abs(points[:, 2])], axis=-1), thickness / 2)

    return [Part(distance, abs(flat).max(axis=0) + thickness, paint, centre, axes)]
