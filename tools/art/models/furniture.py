"""What stands in rooms, each within one cell."""

import numpy as np

from .mesh import Mesh
from .paints import ENAMEL, GLASS, GOLD, IRON, LAMP, SCREEN, STONE, WOOD


def table(mesh: Mesh) -> None:
    mesh.lathe([(0, 0.11), (0.035, 0.016), (0.315, 0.016)], 4, IRON)
    mesh.lathe([(0.3, 0), (0.315, 0.21), (0.33, 0.21), (0.33, 0)], 10, STONE)
    for side in (-1, 1):
        seat, back = 0.325 * side, 0.42 * side
        mesh.box((-0.1, 0.1), (0.175, 0.2), (seat - 0.1, seat + 0.1), WOOD)
        mesh.box((-0.1, 0.1), (0.32, 0.41), (back - 0.012, back + 0.012), WOOD)
        for x in (-0.085, 0.085):
            mesh.rod((x, 0, 0.24 * side), (x, 0.18, 0.24 * side), 0.011, IRON)
            mesh.rod((x, 0, back), (x, 0.33, back), 0.011, IRON)


def sofa(mesh: Mesh) -> None:
    mesh.box((-0.18, 0.17), (0, 0.05), (-0.43, 0.43), WOOD)
    mesh.box((-0.19, 0.18), (0.05, 0.13), (-0.36, 0.36), ENAMEL)
    mesh.box((-0.2, -0.12), (0.05, 0.38), (-0.38, 0.38), ENAMEL, (0.012, 0.01))
    for side in (-1, 1):
        arm, seat, cushion = 0.4 * side, 0.175 * side, 0.26 * side
        mesh.box((-0.2, 0.19), (0.05, 0.25), (arm - 0.05, arm + 0.05), ENAMEL)
        mesh.box((-0.2, 0.19), (0.25, 0.28), (arm - 0.05, arm + 0.05), ENAMEL, (0.02, 0.025))
        mesh.box((-0.12, 0.2), (0.13, 0.19), (seat - 0.173, seat + 0.173), ENAMEL, (0.018, 0.018))
        mesh.box((-0.16, -0.04), (0.19, 0.41), (seat - 0.173, seat + 0.173), ENAMEL, (0.03, 0.02))
        mesh.box((-0.07, 0.03), (0.19, 0.32), (cushion - 0.075, cushion + 0.075), GOLD,
                 (0.04, 0.008))


def counter(mesh: Mesh) -> None:
    """The customer stands at +X."""
    mesh.box((-0.2, 0.2), (0, 0.04), (-0.47, 0.47), IRON)
    mesh.box((-0.22, 0.22), (0.04, 0.33), (-0.48, 0.48), WOOD)
    mesh.box((-0.25, 0.25), (0.33, 0.36), (-0.5, 0.5), STONE)
    for z in (-0.31, 0, 0.31):
        mesh.box((0.21, 0.23), (0.085, 0.285), (z - 0.125, z + 0.125), ENAMEL)
    mesh.box((-0.15, 0.07), (0.36, 0.4), (-0.39, -0.15), IRON)
    mesh.box((-0.14, 0.07), (0.4, 0.48), (-0.38, -0.16), GOLD, (0.06, 0.01))
    mesh.box((-0.055, -0.015), (0.48, 0.54), (-0.35, -0.19), IRON)
    mesh.panel([(-0.012, 0.492, -0.205), (-0.012, 0.492, -0.335), (-0.012, 0.528, -0.335),
                (-0.012, 0.528, -0.205)], LAMP)
    for z, sweets in ((0.24, ENAMEL), (0.37, GLASS)):
        mesh.lathe([(0.36, 0.045), (0.45, 0.045), (0.47, 0)], 6, sweets, (0.08, 0, z))


def desk(mesh: Mesh) -> None:
    """Whoever sits at it faces +X."""
    mesh.box((-0.04, 0.36), (0.305, 0.33), (-0.4, 0.4), WOOD)
    mesh.box((-0.02, 0.34), (0, 0.305), (0.17, 0.38), WOOD)
    mesh.box((-0.02, 0.34), (0, 0.305), (-0.38, -0.355), WOOD)
    for y in (0.03, 0.17):
        mesh.panel([(-0.024, y, 0.19), (-0.024, y, 0.36), (-0.024, y + 0.115, 0.36),
                    (-0.024, y + 0.115, 0.19)], STONE)
    mesh.lathe([(0.33, 0.055), (0.43, 0)], 4, IRON, (0.245, 0, -0.08))
    mesh.box((0.215, 0.235), (0.37, 0.53), (-0.21, 0.05), IRON)
    mesh.face(np.array([(0.211, 0.382, -0.198), (0.211, 0.382, 0.038), (0.211, 0.518, 0.038),
                        (0.211, 0.518, -0.198)]), SCREEN)
    mesh.box((0.02, 0.1), (0.33, 0.342), (-0.19, 0.03), STONE)
    mesh.lathe([(0.33, 0.04), (0.35, 0.008), (0.46, 0.008)], 3, GOLD, (0.24, 0, 0.28))
    mesh.lathe([(0.45, 0), (0.45, 0.07), (0.53, 0.035), (0.53, 0)], 5, LAMP, (0.24, 0, 0.28))
    mesh.lathe([(0, 0.13), (0.03, 0.018), (0.17, 0.018)], 4, IRON, (-0.21, 0, -0.08))
    mesh.box((-0.32, -0.1), (0.17, 0.205), (-0.19, 0.03), ENAMEL, (0.01, 0.01))
    mesh.box((-0.345, -0.305), (0.17, 0.43), (-0.185, 0.025), ENAMEL, (0.006, 0.02))


RECIPES = [table, sofa, counter, desk]
