"""What floats in a harbour or stands on its quays."""

import numpy as np

from ..fields import Field
from .mesh import Mesh, Place
from .paints import ENAMEL, GLASS, GOLD, IRON, STONE, WOOD


def _hull_ring(height: float, long: float, wide: float, sheer: float) -> Field:
    """The hull's outline from the bow, at a share of its length and width. `sheer` lifts it."""
    port = [(1.5, 0), (1.05, -0.28), (0.4, -0.48), (-0.5, -0.5), (-1.5, -0.33)]
    plan = port + [(x, -z) for x, z in reversed(port[1:])]
    return np.array([(x * long, height + sheer * x, z * wide) for x, z in plan])


def _sail(mesh: Mesh, tack: Place, clew: Place, head: Place, paint: int) -> None:
    """Three panels that meet at a belly."""
    x, y, z = np.mean([tack, clew, head], axis=0)
    for start, end in ((tack, clew), (clew, head), (head, tack)):
        mesh.panel([start, end, (x, y, z + 0.1)], paint)


def boat(mesh: Mesh) -> None:
    keel, waterline, strake, deck = (
        _hull_ring(*shape) for shape in ((-0.1, 0.8, 0.62, 0), (0.06, 0.89, 0.86, 0),
                                         (0.23, 0.98, 0.99, 0.035), (0.29, 1, 1, 0.04)))
    mesh.skin(keel, waterline, ENAMEL)
    mesh.skin(waterline, strake, STONE)
    mesh.skin(strake, deck, GLASS)
    for index in range(4):
        mesh.painted([deck[index], deck[index + 1], deck[-index - 1], deck[-index]], WOOD)
    mesh.box((-0.62, 0.28), (0.25, 0.35), (-0.29, 0.29), STONE, (0.02, 0.01))
    mesh.box((-0.6, 0.26), (0.35, 0.43), (-0.28, 0.28), GLASS, (0.04, 0.02))
    mesh.box((-0.6, 0.25), (0.43, 0.47), (-0.28, 0.28), STONE, (0.05, 0.05))
    mesh.rod((0.38, 0.3, 0), (0.38, 3, 0), 0.035, WOOD, 4, 0.018)
    mesh.rod((0.38, 0.66, 0), (-1.3, 0.7, 0.12), 0.025, WOOD)
    _sail(mesh, (0.36, 0.69, 0), (-1.25, 0.72, 0.12), (0.37, 2.82, 0), STONE)
    _sail(mesh, (1.46, 0.36, 0), (0.46, 0.55, 0.14), (0.4, 2.55, 0), ENAMEL)
    mesh.panel([(0.38, 2.87, 0), (0.38, 3, 0), (0.04, 2.93, 0.04)], ENAMEL)


def crane(mesh: Mesh) -> None:
    mesh.box((-0.5, 0.5), (0, 0.3), (-0.5, 0.5), STONE, (0.03, 0.03))
    corners = [(1, 1), (1, -1), (-1, -1), (-1, 1)]

    def leg(index: int, share: float) -> Place:
        x, z = corners[index % 4]
        spread = 0.4 - 0.14 * share
        return x * spread, 0.3 + 2.9 * share, z * spread

    for side in range(4):
        mesh.rod(leg(side, 0), leg(side, 1), 0.06, GOLD)
        for brace in range(3):
            x0, y0, z0 = leg(side + brace % 2, brace / 3)
            x1, y1, z1 = leg(side + 1 - brace % 2, (brace + 1) / 3)
            mesh.panel([(x0, y0, z0), (x1, y1 - 0.1, z1), (x1, y1, z1), (x0, y0 + 0.1, z0)], GOLD)
    mesh.box((-0.7, 0.5), (3.2, 3.9), (-0.4, 0.4), ENAMEL)
    mesh.box((0.02, 0.51), (3.48, 3.8), (-0.41, 0.41), GLASS)
    mesh.box((-1.1, -0.7), (3.15, 3.65), (-0.34, 0.34), IRON)
    tip, peak = (3.2, 5.96, 0), (-0.45, 5.1, 0)
    for z in (-0.26, 0.26):
        mesh.rod((0.25, 3.85, z), tip, 0.11, GOLD, end_radius=0.045)
    mesh.rod((-0.2, 3.88, 0), peak, 0.16, GOLD, end_radius=0.03)
    for start, end in ((peak, tip), ((-1, 3.64, 0), peak), ((3.16, 3.3, 0), (3.16, 5.94, 0))):
        mesh.rod(start, end, 0.02, IRON)
    mesh.box((2.91, 3.41), (2.6, 3.05), (-0.25, 0.25), WOOD)
    mesh.lathe([(3.05, 0.12), (3.4, 0)], 3, IRON, (3.16, 0, 0))


RECIPES = [boat, crane]
