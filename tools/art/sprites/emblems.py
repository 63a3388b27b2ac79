"""Flat art for the screen: the HUD's icons, the title and the application's icon."""

import numpy as np

from ..canvas import Canvas
from ..fields import (Field, Random, blend, blur, halved, over, ramp, rgb, saturate, sheet,
                      smoothstep, with_alpha)
from ..lettering import lettering
from ..shapes import (X, Y, band, box, disc, hypot, inside, mirrored, outline, overlap, polygon,
                      repeat, stroke, union)
from ..textures.castle import keyhole
from .keys import gold_key, silver_key
from .weapons import WEAPONS


def _campaign_icons() -> list[Field]:
    """The two keys, treasure, a secret, the exit and a clock."""
    chalice = union(overlap(disc(64, 28, 42), 12 - Y), box(57, 60, 71, 104), disc(64, 82, 11),
                    polygon((64, 94), (94, 110), (94, 118), (34, 118), (34, 110)))
    eye = overlap(disc(64, 96, 68), disc(64, 32, 68))
    secret = union(overlap(eye, -disc(64, 64, 27)), keyhole(64, 55, 10))
    door = overlap(outline(box(16, 14, 74, 114, 4), 12), -box(60, 38, 90, 90))
    arrow = union(box(42, 56, 96, 72), polygon((90, 36), (123, 64), (90, 92)))
    clock = union(outline(disc(64, 64, 49), 12), stroke((64, 64), (64, 33), 6),
                  stroke((64, 64), (85, 77), 6))
    return [gold_key(8, 0.95), silver_key(7, 0.95), overlap(chalice, -band(24, 30)), secret,
            union(door, arrow), clock]


def icons(_: Random) -> Field:
    cross = union(box(46, 12, 82, 116, 7), box(12, 46, 116, 82, 7))
    rounds = overlap(abs(repeat(X, 36, 64)) - 13 + 13 * saturate((52 - Y) / 42) ** 2,
                     box(12, 10, 116, 116), -band(52, 57), -band(102, 107))
    skull = overlap(union(disc(64, 54, 45), box(38, 70, 90, 118, 8)), -mirrored(disc(45, 60, 13)),
                    -polygon((64, 72), (72, 88), (56, 88)), -mirrored(box(53, 101, 58, 120)))
    shield = polygon((64, 12), (106, 26), (104, 68), (90, 96), (64, 116), (38, 96), (24, 68),
                     (22, 26)) - 3
    wave = Y - 6 * np.sin((X - 36) / 13)
    cloth = overlap(abs(wave - 48) - 28, 36 - X, X - 98 - 0.65 * abs(wave - 48))
    flag = union(cloth, stroke((24, 16), (24, 113), 5.5), disc(24, 16, 8))
    flat = [halved(halved(inside(shape)))
            for shape in (cross, rounds, skull, overlap(shield, -outline(shield + 12, 5)), flag,
                          *_campaign_icons())]
    alpha = sheet([flat + [weapon.icon() for weapon in WEAPONS]])
    return with_alpha(np.ones((*alpha.shape, 3)), alpha)


def _layer(colour: Field, alpha: Field) -> Field:
    return with_alpha(colour * np.ones((*alpha.shape, 3)), saturate(alpha))


def logo(_: Random) -> Field:
    """Leaning letters, RAY in fire and WIRE in steel, run through by a beam."""
    pitch, left = 130, 42
    distance = np.full((256, 1024), 99.0)
    for place, letter in enumerate("RAYWIRE"):
        area = distance[:, left + place * pitch - 42:][:, :256]
        glyph = 2 * lettering(letter, 64, 33, 62, 7)[:, :area.shape[1]]
        area[:] = union(area, glyph)
    distance = np.stack([np.interp(np.arange(1024) - 0.2 * (128 - row), np.arange(1024), line)
                         for row, line in enumerate(distance)])
    y, x = np.mgrid[:256, :1024].astype(float)
    down = (y - 52) / 152
    face = blend(ramp(down, "fff6c0 ffc63c f87a1c c8341a"),
                 ramp(down, "ffffff c4ecfc 58b4e4 2c64b0"),
                 smoothstep(-1, 1, x - 0.2 * (128 - y) - 452))
    relief = saturate(-distance / 5)
    face = face * (1 + 1.1 * (relief - np.roll(relief, (1, 1), (0, 1))))[..., None]
    beam = np.exp(-abs(y - 222) / 2.5) * smoothstep(20, 700, x) * smoothstep(1010, 960, x)
    spark = saturate(1.5 - (abs(x - 960) ** 0.5 + (1.6 * abs(y - 222)) ** 0.5) / 4.6)
    picture = _layer(rgb("000000"), 0.7 * blur(np.roll(inside(distance - 6), 7, 0), 5))
    for layer in (_layer(ramp(beam + spark, "f8601c ffc63c ffffff"), 1.6 * beam + 1.4 * spark),
                  _layer(rgb("10141f"), 6.5 - distance), _layer(face, 0.5 - distance)):
        picture = over(layer, picture)
    return picture


def icon(random: Random) -> Field:
    """The trooper's helmet."""
    canvas = Canvas(random)
    tile = box(5, 5, 123, 123, 24)
    glow = saturate(1 - hypot(X - 64, Y - 60) / 80)
    rays = 0.07 * smoothstep(-0.1, 0.1, np.sin(12 * np.arctan2(X - 64, Y - 60)))
    canvas.add(tile, ramp(glow + rays, "101828 1c3c64 2c84b0"), 0, 3)
    helmet = union(disc(64, 58, 39), box(30, 56, 98, 106, 20))
    canvas.add(mirrored(box(17, 52, 34, 84, 6)), "4c5462", 4, 4, 0.8)
    canvas.add(helmet, "f47c20", 14, 16, 0.7)
    canvas.add(box(57, 14, 71, 46, 5), "d4d9e0", 16, 3, 0.7)
    canvas.add(polygon((50, 82), (78, 82), (82, 98), (74, 107), (54, 107), (46, 98)) - 2, "d4d9e0",
               16, 3, 0.7)
    canvas.carve(overlap(abs(repeat(X, 8, 64)) - 1.4, box(52, 89, 76, 102)), 2)
    visor = mirrored(stroke((41, 60), (64, 65), 7.5))
    canvas.add(visor - 5, "14181f", 14.5, 1)
    canvas.add(visor, ramp(saturate(-visor / 7), "18a8e8 68e8ff e8ffff"), 14.5, 0)
    return with_alpha(canvas.lit(), inside(tile))
