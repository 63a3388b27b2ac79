"""The lurker: a gargoyle that passes for a statue until it wakes."""

from dataclasses import dataclass, replace

import numpy as np

from ...fields import Field, Random, rgb, saturate, unit
from ..paints import speckle
from ..rig import middle_joint
from ..solids import (ACROSS, AHEAD, UP, Model, Paint, Vector, ball, block, limb, moved, paired,
                      scaled, turned, web)
from .views import Enemy, flare, frame


def _cracks(points: Field) -> Field:
    x, y, z = points.T * 24
    seam = np.sin(y + 0.9 * x + 1 + 0.55 * np.sin(3.1 * x + 2 * z) + 0.8 * np.sin(1.7 * z + y))
    return saturate(1.8 - abs(seam) * 7)


def _weathering(points: Field) -> Field:
    return 1 + 0.06 * speckle(points, 110) - 0.25 * _cracks(points)


@dataclass(frozen=True)
class _Skin:
    body: Paint
    wing: Paint
    eye: Paint


_STONE = Paint("bcb8b4", 0.05, pattern=_weathering)
#: Horns, claws and teeth, which are too small for cracks.
_PLAIN = Paint("ccc8c2", 0.05)
_VIOLET = Paint("b848ff", glows=True)
_ASLEEP = _Skin(_STONE, replace(_STONE, colour="989492"), Paint("444244", 0))
_AWAKE = _Skin(replace(_STONE, veins=(rgb("c858ff"), _cracks)),
               replace(_STONE, colour="a898c0", veins=(rgb("c858ff"), _cracks)), _VIOLET)
_GLINT = "a040ff e8b0ff ffffff"

#: The left wing's wrist, then the tips of its fingers from the outermost in.
Wing = tuple[Vector, Vector, Vector, Vector]
_FOLDED: Wing = ((0.15, 0.66, -0.07), (0.25, 0.27, -0.06), (0.19, 0.1, -0.16), (0.08, 0.16, -0.2))
_RAISED: Wing = ((0.22, 0.82, -0.1), (0.46, 0.8, -0.13), (0.44, 0.58, -0.17), (0.27, 0.46, -0.2))
_LEVEL: Wing = ((0.25, 0.74, -0.08), (0.47, 0.62, -0.1), (0.41, 0.42, -0.16), (0.23, 0.36, -0.19))
_LOWERED: Wing = ((0.27, 0.64, -0.05), (0.47, 0.45, -0.06), (0.36, 0.28, -0.14), (0.2, 0.3, -0.18))
_HIGH: Wing = ((0.2, 0.9, -0.14), (0.43, 0.95, -0.19), (0.44, 0.7, -0.19), (0.28, 0.54, -0.22))


@dataclass(frozen=True)
class _Pose:
    hips: Vector
    chest: Vector
    head: Vector
    #: The left one, then the right one.
    hands: tuple[Vector, Vector]
    feet: tuple[Vector, Vector]
    wing: Wing
    gape: float = 20
    nod: float = 0


def _both(left: tuple[float, float, float]) -> tuple[Vector, Vector]:
    return left, (-left[0], left[1], left[2])


_CROUCHED = _Pose((0, 0.15, -0.07), (0, 0.36, 0.02), (0, 0.475, 0.1), _both((0.065, 0.04, 0.16)),
                  _both((0.15, 0.025, 0)), _FOLDED, gape=12, nod=5)
_REARING = _Pose((0, 0.35, -0.02), (0, 0.58, -0.02), (0, 0.73, 0.07), _both((0.21, 0.84, 0.12)),
                 _both((0.15, 0.025, 0)), _HIGH, gape=42, nod=-8)
_SLASHING = _Pose((0, 0.29, -0.03), (0, 0.46, 0.1), (0, 0.56, 0.21),
                  ((0.25, 0.42, 0.05), (0.07, 0.3, 0.32)),
                  ((0.12, 0.025, -0.17), (-0.12, 0.025, 0.1)), _LOWERED, gape=42)
_STRUCK = _Pose((0, 0.27, 0), (0.03, 0.48, -0.08), (0.06, 0.63, -0.09),
                ((0.27, 0.56, 0.06), (-0.04, 0.6, 0.13)),
                ((0.13, 0.025, -0.05), (-0.13, 0.07, 0.14)), _LOWERED, gape=38, nod=-32)


def _head(skin: _Skin, gape: float) -> Model:
    """Centred on the origin."""
    half = (limb((0.012, 0.014, 0.062), (0.052, 0.038, 0.044), 0.013, _PLAIN)
            + ball((0.032, 0.006, 0.054), (0.021, 0.015, 0.016), skin.eye)
            + limb((0.038, 0.04, 0), (0.068, 0.088, -0.02), 0.021, _PLAIN, 0.7)
            + limb((0.068, 0.088, -0.02), (0.056, 0.13, -0.06), 0.015, _PLAIN, 0.25)
            + limb((0.055, 0, -0.01), (0.112, 0.028, -0.035), 0.02, _PLAIN, 0.2)
            + limb((0.024, -0.03, 0.088), (0.024, -0.062, 0.09), 0.008, _PLAIN, 0.3))
    jaw = (block((0, -0.054, 0.045), (0.066, 0.024, 0.095), _PLAIN, 0.45)
           + limb((0, -0.06, 0.07), (0, -0.092, 0.075), 0.014, _PLAIN, 0.3))
    return scaled(ball((0, 0, 0), (0.064, 0.06, 0.064), _PLAIN) + paired(half)
                  + block((0, -0.02, 0.062), (0.062, 0.034, 0.08), _PLAIN, 0.45)
                  + ball((0, -0.042, 0.04), (0.028, 0.024, 0.036), skin.eye)
                  + turned(jaw, ACROSS, gape, (0, -0.04, 0)), 1.1)


def _claws(palm: Vector, way: Vector, size: float, paint: Paint) -> Model:
    model = ball(palm, 0.03, _PLAIN)
    for spread in (-0.55, 0, 0.55):
        tip = np.array(palm) + size * unit(unit(np.array(way)) + (spread, 0, 0))
        model += limb(palm, tip, 0.017, paint, 0.25)
    return model


def _wing(root: Field, wing: Wing, skin: _Skin) -> Model:
    wrist, *tips = (np.array(point) for point in wing)
    model = (limb(root, wrist, 0.028, skin.body, 0.7)
             + limb(wrist, wrist + (-0.015, 0.055, 0.01), 0.018, _PLAIN, 0.2))
    for tip, following in zip(tips, [*tips[1:], root - (0, 0.13, 0.02)]):
        # The skin sags between the fingers.
        notch = wrist + 0.74 * ((tip + following) / 2 - wrist)
        model += (limb(wrist, tip, 0.016, _PLAIN, 0.4) + web(wrist, tip, notch, 0.012, skin.wing)
                  + web(wrist, notch, following, 0.012, skin.wing))
    return model + web(wrist, root, root - (0, 0.13, 0.02), 0.012, skin.wing)


def _body(pose: _Pose, skin: _Skin, claws: Paint = _PLAIN) -> Model:
    hips, chest = np.array(pose.hips), np.array(pose.chest)
    model = (limb(hips, chest, 0.06, skin.body, 1.55) + limb(chest, pose.head, 0.05, skin.body)
             + paired(_wing(chest * (0, 1, 1) + (0.05, 0.04, -0.07), pose.wing, skin)))
    tail = [hips, hips + (0.04, -0.05, -0.14), hips + (0.14, -0.07, -0.23),
            hips + (0.23, 0, -0.25)]
    for start, end, radius in zip(tail, tail[1:], (0.034, 0.024, 0.016)):
        model += limb(start, end, radius, skin.body, 0.68)
    for side, hand, foot in zip((1, -1), pose.hands, pose.feet):
        shoulder, hip = chest + (0.1 * side, 0.025, 0.01), hips + (0.055 * side, 0, 0)
        elbow = middle_joint(shoulder, hand, 0.16, (side, -0.6, -0.5))
        knee = middle_joint(hip, foot, 0.19, (0.55 * side, 0.4, 1))
        planted = hand[1] < 0.1
        way = np.array([0, -0.3, 1]) if planted else unit(np.array(hand) - elbow) + (0, 0, 0.5)
        model += (limb(shoulder, elbow, 0.052, skin.body, 0.6)
                  + limb(elbow, hand, 0.037, skin.body, 0.65) + _claws(hand, way, 0.1, claws)
                  + limb(hip, knee, 0.06, skin.body, 0.68)
                  + limb(knee, foot, 0.038, skin.body, 0.65)
                  + _claws(foot, (0.2 * side, -0.2, 1), 0.09, _PLAIN))
    return model


def _posed(pose: _Pose, skin: _Skin = _AWAKE, claws: Paint = _PLAIN, glare: float = 0) -> Model:
    head = _head(skin, pose.gape)
    if glare:
        head += paired(flare((0.038, 0.008, 0.065), glare, _GLINT))
    return _body(pose, skin, claws) + moved(turned(head, ACROSS, pose.nod), pose.head)


def _loping(step: int) -> Model:
    swing, lift = (1, 0, -1, 0)[step], (0, -1, 0, 1)[step]
    y = 0.025 * abs(lift)
    left, right = ((0.11 * side, 0.025 + 0.1 * max(side * lift, 0), 0.15 * side * swing - 0.04)
                   for side in (1, -1))
    hands = ((0.19, 0.27 + y - 0.04 * swing, 0.17 - 0.08 * swing),
             (-0.19, 0.27 + y + 0.04 * swing, 0.17 + 0.08 * swing))
    return _posed(_Pose((0, 0.28 + y, -0.06), (0, 0.46 + y, 0.05), (0, 0.57 + y, 0.15), hands,
                        (left, right), (_RAISED, _LEVEL, _LOWERED, _LEVEL)[step]))


def _slash() -> Model:
    """The trails of three claws, from over the right shoulder down across the body."""
    model: Model = []
    along = np.linspace(0, 1, 9)
    for offset in (-0.055, 0, 0.055):
        trail = np.stack([-0.24 + 0.36 * along**1.5 + offset, 0.68 - 0.45 * along + 0.6 * offset,
                          0.2 + 0.21 * np.sin(2 * along)], axis=-1)
        for start, end, place in zip(trail, trail[1:], along):
            model += limb(start, end, 0.004 + 0.009 * np.sin(np.pi * place**1.4), _VIOLET)
    return model


def _crumbling(progress: float) -> Model:
    """Breaks up from the wing tips inward. The head stays whole, and lands on the heap."""
    skin = _AWAKE if progress < 0.8 else _ASLEEP
    # The same in every frame, so that each stone keeps its own path.
    random = np.random.default_rng(7)
    model: Model = []
    for part in _body(replace(_STRUCK, wing=_LEVEL), skin):
        x, y, z = part.position
        fallen = float(np.clip((progress - 0.42 + 0.9 * abs(x)) / 0.5, 0, 1))
        size = float(np.clip(2.3 * np.prod(part.reach) ** (1 / 3), 0.03, 0.12))
        stone = block((0, 0, 0), size * random.uniform(0.7, 1.15, 3), part.paint, 0.12)
        for axis in (ACROSS, UP, AHEAD):
            stone = turned(stone, axis, random.uniform(-90, 90) * (1 + fallen))
        rest = 0.8 * x + random.uniform(-0.08, 0.08)
        height = 0.45 * size + random.uniform(0, 0.1) * max(1 - abs(rest) / 0.28, 0)
        model += (moved(stone, (x + (rest - x) * fallen, y + (height - y) * fallen**2, z))
                  if fallen > 0.08 else [part])
    sunk = max(progress - 0.3, 0) / 0.7
    head = turned(turned(_head(skin, 35), ACROSS, -32 * (1 - sunk)), AHEAD, -35 * sunk)
    return model + moved(head, (0.06, 0.63 - 0.5 * sunk**1.7, 0.35 * sunk - 0.09))


def gargoyle(random: Random) -> Field:
    """The statue that a waiting lurker cannot be told from."""
    return frame(random, _posed(_CROUCHED, _ASLEEP))


def lurker() -> Enemy:
    return Enemy(_posed(_CROUCHED, _ASLEEP), _loping, _posed(_REARING, claws=_VIOLET, glare=0.1),
                 _posed(_SLASHING, claws=_VIOLET) + _slash(), _crumbling, _posed(_STRUCK))
