"""The flag of capture the flag, and the stand that is its home. Both take the team's colour."""

from collections.abc import Callable

import numpy as np

from ..fields import Field, Random, cut_out, over, sheet
from ..shapes import overlap, union
from .paints import BRASS, GUNMETAL, STEEL
from .solids import ACROSS, UP, Model, Paint, Part, ball, block, lathe, moved, tube, turned
from .studio import Photo, photograph

_FRAMES = 8
_WIDTH, _HEIGHT = 0.465, 0.4
_CLOTH_CENTRE = np.array([0.012 + _WIDTH / 2, 0.68, 0])
_LINEN, _DYED = Paint("ffffff", 0.3), Paint("ffffff", 0.3, tinted=True)

#: A signed distance on the flat cloth, given x from the pole and y from the cloth's middle.
_Outline = Callable[[Field, Field], Field]


def _swallowtail(x: Field, y: Field) -> Field:
    return overlap(-x, abs(y) - _HEIGHT / 2, 0.85 * (x - _WIDTH + 0.5 * (_HEIGHT / 2 - abs(y))))


def _star(x: Field, y: Field) -> Field:
    """Four points, like the spark in the title."""
    across, up = abs(x - 0.17), abs(y)
    return 0.94 * union(across + 0.36 * (up - 0.115), up + 0.36 * (across - 0.115))


def _waving(outline: _Outline, thickness: float, paint: Paint, phase: float) -> Model:
    """A layer of the cloth. A wave runs from the pole to the free end, and grows as it goes."""
    def distance(points: Field) -> Field:
        x, y, z = points.T
        x = x + _WIDTH / 2
        slack = (x / _WIDTH).clip(0)
        wave = 17 * x + 4.5 * y - phase
        flat = outline(x + 0.008 * slack * np.cos(wave),
                       y + 0.03 * slack**2 - 0.024 * slack * np.sin(wave + 0.9))
        # The bends stretch distances, so a ray takes shorter steps.
        return 0.6 * overlap(flat, abs(z - 0.036 * slack**0.6 * np.sin(wave)) - thickness)

    reach = np.array([_WIDTH / 2 + 0.02, _HEIGHT / 2 + 0.07, 0.06])
    return [Part(distance, reach, paint, _CLOTH_CENTRE)]


def _flag(phase: float) -> Model:
    # The white hem sets the flag off from a wall of its own colour.
    cloth = (_waving(_swallowtail, 0.004, _LINEN, phase)
             + _waving(lambda x, y: _swallowtail(x, y) + 0.02, 0.005, _DYED, phase)
             + _waving(_star, 0.006, _LINEN, phase))
    pole = tube((0, 0.05, 0), (0, 0.91, 0), 0.016, STEEL) + ball((0, 0.924, 0), 0.029, BRASS)
    for y in (0.49, 0.87):
        pole += tube((0, y - 0.012, 0), (0, y + 0.012, 0), 0.022, BRASS)
    return cloth + pole


def _stand(phase: float) -> Model:
    brightness = 0.52 + 0.17 * np.cos(phase)
    light = Paint("ffffff", glows=True, tinted=True,
                  pattern=lambda points: np.full(len(points), brightness))
    stand = (lathe(((0, 0.3), (0.016, 0.3), (0.022, 0.285)), GUNMETAL)
             + lathe(((0.02, 0.275), (0.072, 0.255)), light)
             + lathe(((0.07, 0.268), (0.078, 0.268), (0.088, 0.2), (0.1, 0.06)), STEEL))
    for degrees in range(45, 360, 45):
        stand += turned(block((0, 0.04, 0.272), (0.034, 0.08, 0.04), GUNMETAL), UP, degrees)
    return moved(turned(stand, ACROSS, 4), (0, 0.021, 0))


def _foot() -> Model:
    """The pole's ferrule, which is also the stand's socket."""
    return (tube((0, 0, 0), (0, 0.135, 0), 0.024, GUNMETAL)
            + tube((0, 0.116, 0), (0, 0.144, 0), 0.031, BRASS))


def flag(_: Random) -> Photo:
    # Both rows show the same foot, so it does not matter which of the two is drawn on top.
    foot = cut_out(photograph(_foot()).picture)
    phases = [2 * np.pi * frame / _FRAMES for frame in range(_FRAMES)]
    rows = [[photograph(model(phase)) for phase in phases] for model in (_flag, _stand)]
    return Photo(cut_out(sheet([[over(foot, photo.picture) for photo in row] for row in rows])),
                 sheet([[photo.mask * (1 - foot[..., 3]) for photo in row] for row in rows]))
