"""City buildings, a storey a texture: a shop, windows, and windows under a cornice."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ..canvas import Canvas
from ..lettering import lettering
from ..shapes import (X, Y, arch, band, box, disc, inside, mirrored, outline, overlap, repeat,
                      union)
from .joinery import DARK, DAYLIGHT, LAMPLIGHT, glaze, ledge, window
from .materials import GOLD, courses, grain, lay_stones, scatter_leaves, weather


def _brick_wall(canvas: Canvas) -> None:
    canvas.restart(1)
    lay_stones(canvas, courses(canvas, 20, 8), "9c4632 8a3a2c aa5438 7c362c", "8c7c6c", 0.5, 0.7,
               0.25)


def _stucco_wall(canvas: Canvas) -> None:
    canvas.fill(canvas.mottled("e2b068", 0.03, 30), 0.06 * canvas.noise(2))


def _stone_wall(canvas: Canvas) -> None:
    canvas.restart(2)
    lay_stones(canvas, courses(canvas, 8, 4), "c4bfb2 b9b5aa cbc4b4", "85817a", 0.45, 1, 0.25)


def _teal_wall(canvas: Canvas) -> None:
    canvas.fill(grain(canvas, "4c9294", upright=False), Y % 8 * 0.2 - 1)


def _steel_wall(canvas: Canvas) -> None:
    canvas.fill(canvas.mottled("3c4856", 0.03, 40), shine=0.6)


def _brick_windows(canvas: Canvas, lights: tuple[str, str]) -> None:
    for middle, light in zip((32, 96), lights):
        window(canvas, box(middle - 16, 36, middle + 16, 100), middle, "ece6d8", light)
        ledge(canvas, box(middle - 20, 28, middle + 20, 36), "cfc2a8", 2)
        ledge(canvas, box(middle - 20, 100, middle + 20, 105), "cfc2a8")


def _stucco_windows(canvas: Canvas, lights: tuple[str, str]) -> None:
    ledge(canvas, box(40, 29, 88, 104), "f2e8d2", 1.5)
    window(canvas, box(44, 33, 84, 101), 64, "f2e8d2", lights[0])
    shutters = mirrored(box(20, 32, 40, 102))
    canvas.add(shutters, canvas.mottled("3f7350"), 3)
    canvas.carve(overlap(shutters + 3, abs(repeat(Y, 4)) - 0.7))
    canvas.add(box(41, 101, 87, 111, 1), canvas.mottled("a8573a"), 6)
    scatter_leaves(canvas, inside(box(43, 95, 85, 102)), 70, 2.6)
    scatter_leaves(canvas, inside(box(43, 93, 85, 100)), 26, 1.7, "d42a3c ff7a8a")


def _stone_windows(canvas: Canvas, lights: tuple[str, str]) -> None:
    for middle, light in zip((32, 96), reversed(lights)):
        opening = arch(middle - 15, 32, middle + 15, 108)
        ledge(canvas, opening - 4.5, "ddd7c8", 2)
        window(canvas, opening, middle, "3a3630", light)
        ledge(canvas, box(middle - 3, 25, middle + 3, 34), "e6e0d2")
        bars = overlap(abs(repeat(X, 4)) - 0.6, box(middle - 19, 90, middle + 19, 108))
        canvas.add(union(bars, box(middle - 20, 88, middle + 20, 90.5)), "23262c", 3, 0.4, 0.6)
        ledge(canvas, box(middle - 22, 108, middle + 22, 113), "ddd7c8", 5)


def _teal_windows(canvas: Canvas, lights: tuple[str, str]) -> None:
    ledge(canvas, box(20, 32, 108, 102), "eee8da", 2)
    window(canvas, box(25, 37, 62, 98), 43.5, "eee8da", lights[0])
    window(canvas, box(66, 37, 103, 98), 84.5, "eee8da", lights[0])
    ledge(canvas, union(box(16, 27, 112, 33), box(17, 101, 111, 106)), "eee8da", 4.5)


def _glass_windows(canvas: Canvas, lights: tuple[str, str]) -> None:
    for left, light in zip((0, 64), lights):
        glaze(canvas, box(left + 2.5, 22, left + 61.5, 104), DARK if light == DARK else DAYLIGHT,
              "1f5f84")
    canvas.glow = canvas.glow * (0.62 + 0.2 * np.sign(np.sin(Y * 1.6)) * (Y < 52))[..., None]
    canvas.add(abs(repeat(X, 32)) - 1, "9aa6b2", 1.5, 0.6, 0.9)
    canvas.add(union(band(20, 23), band(103, 106)), "9aa6b2", 1, 0.6, 0.9)


@dataclass(frozen=True)
class Style:
    wall: Callable[[Canvas], None]
    windows: Callable[[Canvas, tuple[str, str]], None]
    trim: str
    shop_paint: str
    wares: str
    sign: str


STYLES = {
    "brick": Style(_brick_wall, _brick_windows, "cfc2a8", "1f4d3a", "a83232 2f5a9c d8b050",
                   "BOOKS"),
    "stucco": Style(_stucco_wall, _stucco_windows, "f2e8d2", "8c2c2c", "d89a4a b87030 f0d090",
                    "BAKER"),
    "stone": Style(_stone_wall, _stone_windows, "ddd7c8", "22305a", "3f9a60 b03848 e8d8a0",
                   "BAR"),
    "teal": Style(_teal_wall, _teal_windows, "eee8da", "5a3424", "f0e8d8 e07a8a 8a5a38", "CAFE"),
    "glass": Style(_steel_wall, _glass_windows, "7c8894", "20262e", "40c8e8 f05a9a e8e8e8",
                   "RADIO"),
}


def _shop(canvas: Canvas, style: Style) -> None:
    style.wall(canvas)
    paint = canvas.mottled(style.shop_paint, 0.04)
    canvas.add(box(8, 8, 120, 130), paint, 2, shine=0.4)
    display = box(15, 38, 113, 102)
    glaze(canvas, display, LAMPLIGHT, "3a3c44")
    wares = courses(canvas, 6, 14, uneven=0.2, corner=2)
    goods = overlap(wares.edge + 1, 3.5 * wares.each(canvas) - 1 - wares.y, display,
                    band(43, 102))
    colours = wares.colours(canvas, style.wares)
    canvas.add(goods, colours * 0.85, -1.5, 1, 0.8, colours * 0.7)
    canvas.add(overlap(abs(repeat(Y, 128 / 6)) - 1, display, 50 - Y), "5a4028", -1, 0)
    canvas.add(union(outline(display, 2.5), overlap(abs(X - 64) - 1.3, display)), paint, 3)
    canvas.carve(outline(mirrored(box(17, 109, 60, 121)), 1.2))
    canvas.add(box(5, 6, 123, 31, 1), paint * 0.8, 5, shine=0.4)
    canvas.add(lettering(style.sign, 64, 12, 13, 1.25), GOLD, 5.8, 0.5, 0.9, "ffd070")
    ledge(canvas, band(-2, 5), style.trim, 6)


def _storey(canvas: Canvas, style: Style, lights: tuple[str, str]) -> None:
    style.wall(canvas)
    weather(canvas)
    style.windows(canvas, lights)
    ledge(canvas, band(123, 130), style.trim, 2)


def _cornice(canvas: Canvas, style: Style) -> None:
    _storey(canvas, style, (DARK, LAMPLIGHT))
    ledge(canvas, band(8, 21), style.trim, 2)
    ledge(canvas, overlap(band(8, 17), abs(repeat(X, 128 / 12)) - 2.8), style.trim, 5.5)
    ledge(canvas, band(-2, 9), style.trim, 8)


def shop_door(canvas: Canvas) -> None:
    canvas.fill(grain(canvas, "5a3420"), 0, 0.4)
    canvas.carve(abs(X - 64) - 0.7, 2)
    panes = mirrored(arch(14, 12, 52, 80))
    glaze(canvas, panes, LAMPLIGHT)
    canvas.add(union(outline(panes, 2.4), overlap(abs(Y - 34) - 0.9, panes)), "c9993f", 1, 1, 0.9)
    canvas.add(mirrored(box(14, 89, 52, 111)), grain(canvas, "70432a"), 2, 3, 0.4)
    canvas.add(band(117, 130), canvas.mottled("b88c3c"), 1, shine=0.9)
    canvas.add(mirrored(disc(58, 74, 3)), GOLD, 5, 3, 1)


def _storeys_of(name: str, style: Style) -> dict[str, Callable[[Canvas], None]]:
    return {f"{name}-shop": lambda canvas: _shop(canvas, style),
            f"{name}-windows": lambda canvas: _storey(canvas, style, (LAMPLIGHT, DARK)),
            f"{name}-cornice": lambda canvas: _cornice(canvas, style)}


RECIPES = {"shop-door": shop_door} | {
    name: recipe for pair in STYLES.items() for name, recipe in _storeys_of(*pair).items()}
