"""Every piece of art by name, and the files that each one becomes."""

import copy
from collections.abc import Callable, Mapping, Sequence
from functools import partial
from typing import TypeVar

import numpy as np

from . import courtyard, skies
from .canvas import Canvas
from .fields import Field, Random, cut_out, halved, sheet
from .files import png
from .models import furniture, harbour, roofs, street
from .models.mesh import Mesh
from .models.paints import model_paints
from .sprites import effects, emblems, items, props, relics, weapons
from .sprites.enemies import ENEMIES
from .sprites.enemies.lurker import gargoyle
from .sprites.enemies.views import enemy_sheet
from .sprites.flag import flag
from .sprites.player import player
from .sprites.studio import Photo
from .textures import castle, districts, facades, fittings, ground, interiors, masonry, rooftops

#: Contents by path from the top of the checkout.
Files = dict[str, bytes]
Recipe = Callable[[Random], Files]
Maker = TypeVar("Maker", bound=Callable[..., object])


def _by_name(makers: Sequence[Maker]) -> dict[str, Maker]:
    return {maker.__name__.replace("_", "-"): maker for maker in makers}


def _painted(stem: str, canvas: Canvas) -> Files:
    files = {f"{stem}.png": png(canvas.picture())}
    if canvas.shine.any():
        files[f"{stem}.specular.png"] = png(halved(canvas.shine), levels=16)
    if canvas.glow.any():
        files[f"{stem}.glow.png"] = png(halved(canvas.glow))
    return files


def _texture(stem: str, paint: Callable[[Canvas], None], random: Random) -> Files:
    canvas = Canvas(random)
    paint(canvas)
    return _painted(stem, canvas)


def _moments(random: Random) -> list[tuple[Random, float]]:
    """The phases of a loop, each with the same random numbers."""
    return [(copy.deepcopy(random), 2 * np.pi * frame / 8) for frame in range(8)]


def _moving_texture(stem: str, paint: Callable[[Canvas, float], None], random: Random) -> Files:
    frames = []
    for numbers, phase in _moments(random):
        frames.append(Canvas(numbers))
        paint(frames[-1], phase)
    files = _painted(stem, frames[0])
    files[f"{stem}.frames.png"] = png(sheet([[frame.picture() for frame in frames]]))
    if frames[0].glow.any():
        files[f"{stem}.frames.glow.png"] = png(sheet([[halved(frame.glow) for frame in frames]]))
    return files


def _fire(stem: str, draw: Callable[[Random, float], Field], random: Random) -> Files:
    frames = [cut_out(draw(numbers, phase)) for numbers, phase in _moments(random)]
    return {path: png(picture)
            for name, shown in ((stem, frames[0]), (f"{stem}.frames", sheet([frames])))
            for path, picture in ((f"{name}.png", shown),
                                  (f"{name}.glow.png", props.firelight(shown)))}


def _prop(stem: str, draw: Callable[[Random], Field], random: Random) -> Files:
    picture = cut_out(draw(random))
    files = {f"{stem}.png": png(picture)}
    if draw in props.LAMPS:
        files[f"{stem}.glow.png"] = png(props.firelight(picture))
    return files


def _picture(stem: str, draw: Callable[[Random], Field], random: Random) -> Files:
    return {f"{stem}.png": png(draw(random), levels=128)}


def _model(stem: str, build: Callable[[Mesh], None], _: Random) -> Files:
    mesh = Mesh()
    build(mesh)
    return {f"{stem}.obj": mesh.obj()}


def _tinted(stem: str, draw: Callable[[Random], Photo], random: Random) -> Files:
    photo = draw(random)
    return {f"{stem}.png": png(photo.picture), f"{stem}.mask.png": png(photo.mask)}


def _clouds(random: Random) -> Files:
    return {f"assets/skies/clouds-{side}.png": png(picture, levels=128)
            for side, picture in zip(("south", "west", "north", "east"), skies.sides(random))}


def catalogue() -> dict[str, Recipe]:
    recipes: dict[str, Recipe] = {"clouds": _clouds}

    def add(folder: str, make: Callable[[str, Maker, Random], Files],
            makers: Mapping[str, Maker]) -> None:
        for name, maker in makers.items():
            recipes[name] = partial(make, f"{folder}/{name}", maker)

    add("assets/textures", _texture, _by_name(masonry.RECIPES + fittings.RECIPES + ground.RECIPES))
    add("assets/textures", _texture, facades.RECIPES)
    add("assets/textures", _moving_texture, _by_name([model_paints, ground.water]))
    add("assets/textures", _fire, _by_name(props.FIRES + relics.FIRES))
    add("assets/textures", _texture,
        _by_name(districts.RECIPES + interiors.RECIPES + rooftops.RECIPES + castle.RECIPES))
    add("assets/textures", _prop, _by_name(props.RECIPES + relics.RECIPES + [gargoyle]))
    add("assets/models", _model,
        _by_name(street.RECIPES + furniture.RECIPES + harbour.RECIPES + roofs.RECIPES))
    add("assets/skies", _picture, _by_name([skies.mountains, skies.sunset]))
    add("assets/sprites", _tinted, _by_name([player, flag]))
    add("assets/sprites", _prop,
        {name: partial(enemy_sheet, build) for name, build in _by_name(ENEMIES).items()})
    add("assets/sprites", _picture, _by_name([items.pickups, items.rocket, effects.explosion,
                                              effects.puff, weapons.weapons, emblems.icons]))
    add("assets", _picture, _by_name([emblems.logo, emblems.icon]))
    add("maps/courtyard", _texture, _by_name([courtyard.mosaic, courtyard.slates]))
    recipes["courtyard-spire"] = partial(_model, "maps/courtyard/spire", courtyard.spire)
    return recipes
