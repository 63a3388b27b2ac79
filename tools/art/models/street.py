"""What stands in streets and squares."""

import numpy as np

from ..fields import Field
from .mesh import Mesh
from .paints import BARK, ENAMEL, GLASS, GOLD, IRON, LAMP, NEEDLES, STONE, WATER, WOOD


def street_lamp(mesh: Mesh) -> None:
    mesh.lathe([(0, 0.07), (0.2, 0.05), (0.26, 0.024), (1.3, 0.016), (1.36, 0.06)], 5, IRON)
    mesh.lathe([(1.36, 0.065), (1.54, 0.11)], 4, LAMP)
    mesh.lathe([(1.54, 0), (1.54, 0.14), (1.66, 0)], 4, IRON)


def awning(mesh: Mesh) -> None:
    wall, lip, hem = (0, 0.95), (0.4, 0.8), (0.4, 0.74)
    for (x0, y0), (x1, y1), (v0, v1) in ((lip, wall, (0.2, 1)), (hem, lip, (0, 0.2))):
        corners = np.array([(x0, y0, 0.48), (x0, y0, -0.48), (x1, y1, -0.48), (x1, y1, 0.48)])
        uv = np.array([(0, v0), (1, v0), (1, v1), (0, v1)])
        mesh.face(corners, uv)
        mesh.face(corners[::-1] - np.array([0.003, 0.003, 0]), uv[::-1])


def bench(mesh: Mesh) -> None:
    for x in (-0.1, 0.02):
        mesh.box((x, x + 0.105), (0.17, 0.195), (-0.4, 0.4), WOOD)
    for y in (0.24, 0.33):
        mesh.box((-0.125, -0.1), (y, y + 0.07), (-0.4, 0.4), WOOD)
    for z in (-0.35, 0.32):
        mesh.box((-0.15, -0.125), (0, 0.41), (z, z + 0.03), IRON)
        mesh.box((-0.125, 0.12), (0, 0.17), (z, z + 0.03), IRON, (0.02, 0))


def fountain(mesh: Mesh) -> None:
    mesh.lathe([(0, 0.95), (0.04, 0.9), (0.17, 0.9), (0.19, 0.95), (0.23, 0.95), (0.23, 0.8),
                (0.15, 0.8)], 12, STONE)
    mesh.lathe([(0.17, 0.81), (0.17, 0)], 12, WATER)
    mesh.lathe([(0.15, 0.22), (0.28, 0.1), (0.46, 0.08), (0.56, 0.4), (0.61, 0.44), (0.61, 0.06),
                (0.78, 0.045), (0.84, 0.2), (0.87, 0.22), (0.87, 0)], 10, STONE)
    mesh.lathe([(0.87, 0.03), (0.92, 0.025), (0.98, 0.065), (1.1, 0)], 6, GOLD)


def pine(mesh: Mesh) -> None:
    """Whorls of drooping boughs, each turned from the one below, on a tapering trunk."""
    def ring(height: Field, radius: Field, turn: float = 0) -> Field:
        angles = np.arange(len(radius)) * 2 * np.pi / len(radius) + turn
        return np.stack([radius * np.cos(angles), height, -radius * np.sin(angles)], axis=-1)

    foot, waist, top = (ring(np.full(5, height), np.full(5, radius))
                        for height, radius in ((0, 0.115), (0.11, 0.07), (0.8, 0.05)))
    for lower, upper in ((foot, waist), (waist, top)):
        for side in range(5):
            mesh.face(np.array([lower[side - 1], lower[side], upper[side], upper[side - 1]]), BARK)
    for tier, boughs in enumerate((8, 7, 7, 6, 5, 4)):
        bottom, reach = 0.6 + 0.245 * tier, 0.62 - 0.088 * tier
        order = np.arange(2 * boughs)
        is_tip = 1 - order % 2
        uneven = np.sin(2.4 * order + 1.7 * tier)
        hem = ring(bottom + 0.09 - is_tip * (0.12 + 0.03 * uneven),
                   reach * (0.62 + is_tip * (0.32 + 0.06 * uneven)), 1.1 * tier)
        crown = ring(np.full(2 * boughs, min(bottom + 0.48, 2.2)),
                     np.full(2 * boughs, 0.0), 1.1 * tier)
        mesh.skin(hem, crown, NEEDLES)
        mesh.skin(crown - (0, 0.3, 0), hem, NEEDLES)


def obelisk(mesh: Mesh) -> None:
    mesh.lathe([(0, 0.49), (0.1, 0.49), (0.1, 0.38), (0.42, 0.38), (0.46, 0.43), (0.52, 0.43),
                (0.52, 0.27), (2.15, 0.16)], 4, STONE)
    mesh.lathe([(2.15, 0.16), (2.4, 0)], 4, GOLD)
    mesh.lathe([(0.66, 0.25), (0.66, 0.275), (0.74, 0.27), (0.74, 0.25)], 4, GOLD)


def car(mesh: Mesh) -> None:
    mesh.box((-0.73, 0.73), (0.09, 0.3), (-0.31, 0.31), ENAMEL, (0.03, 0.015))
    mesh.box((-0.52, 0.34), (0.3, 0.48), (-0.285, 0.285), GLASS, (0.14, 0.04))
    mesh.box((-0.39, 0.21), (0.48, 0.505), (-0.255, 0.255), ENAMEL, (0.03, 0.03))
    mesh.box((-0.12, -0.07), (0.3, 0.48), (-0.29, 0.29), ENAMEL, (0, 0.04))
    mesh.box((-0.75, 0.75), (0.09, 0.14), (-0.29, 0.29), IRON)
    angles = np.arange(8) * np.pi / 4
    for side in (-1, 1):
        mesh.box((0.7, 0.732), (0.19, 0.25), (0.21 * side - 0.05, 0.21 * side + 0.05), LAMP)
        for x in (-0.45, 0.45):
            inner, outer, hub, axle = (np.stack([x + radius * np.cos(angles),
                                                 0.12 + side * radius * np.sin(angles),
                                                 np.full(8, z * side)], axis=-1)
                                       for radius, z in ((0.12, 0.24), (0.12, 0.33), (0.06, 0.33),
                                                         (0, 0.335)))
            mesh.skin(inner, outer, IRON)
            mesh.skin(outer, hub, IRON)
            mesh.skin(hub, axle, STONE)


def stall(mesh: Mesh) -> None:
    for z in (-0.88, 0.88):
        for x in (-0.4, 0.4):
            mesh.rod((x, 0, z), (x, 0.91, z), 0.024, WOOD)
        mesh.panel([(-0.46, 0.89, z), (0.46, 0.89, z), (0, 1.09, z)], ENAMEL)
    edges = np.linspace(-0.95, 0.95, 10)
    for stripe, (right, left) in enumerate(zip(edges, edges[1:])):
        cloth = STONE if stripe % 2 else ENAMEL
        for x in (-0.47, 0.47):
            eave = [(x, 0.89, right), (x, 0.89, left)]
            mesh.panel([*eave, (0, 1.1, left), (0, 1.1, right)], cloth)
            mesh.panel([*eave, (x, 0.82, left - 0.04), (x, 0.82, right + 0.04)], cloth)
    mesh.box((-0.14, 0.38), (0, 0.25), (-0.86, 0.86), WOOD)
    mesh.box((-0.17, 0.43), (0.25, 0.31), (-0.91, 0.91), STONE)
    for z, fruit in ((-0.52, GOLD), (0, NEEDLES), (0.52, ENAMEL)):
        mesh.lathe([(0.31, 0.24), (0.39, 0.28)], 4, WOOD, (0.16, 0, z))
        mesh.lathe([(0.38, 0.26), (0.5, 0)], 4, fruit, (0.16, 0, z))


def statue(mesh: Mesh) -> None:
    """A robed figure that holds up a torch."""
    mesh.lathe([(0, 0.707), (0.12, 0.707), (0.2, 0.44), (0.8, 0.4), (0.9, 0.51), (0.92, 0)], 4,
               STONE)
    mesh.panel([(0.308, 0.38, 0.16), (0.308, 0.38, -0.16), (0.297, 0.62, -0.16),
                (0.297, 0.62, 0.16)], IRON)
    mesh.lathe([(0.9, 0.25), (1.56, 0.125), (1.83, 0.2), (1.92, 0.03)], 6, GOLD, depth=0.72)
    mesh.lathe([(1.88, 0), (1.96, 0.08), (2.06, 0.09), (2.12, 0)], 5, GOLD, (0.015, 0, 0))
    mesh.rod((0, 1.78, 0.14), (0.08, 2.22, 0.3), 0.07, GOLD, 4, 0.03)
    mesh.rod((0.08, 2.12, 0.3), (0.08, 2.32, 0.3), 0, GOLD, 4, 0.06)
    mesh.lathe([(2.29, 0), (2.36, 0.065), (2.5, 0)], 4, LAMP, (0.08, 0, 0.3))
    mesh.rod((0, 1.83, -0.15), (-0.02, 1.6, -0.31), 0.06, GOLD, end_radius=0.048)
    mesh.rod((-0.02, 1.63, -0.32), (0.04, 1.46, -0.11), 0.048, GOLD, end_radius=0.035)


RECIPES = [street_lamp, awning, bench, fountain, pine, obelisk, car, stall, statue]
