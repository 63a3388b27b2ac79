"""The campaign's enemies, a module each. Their units are cells, and they face +z."""

from . import guard, gunner, hound, lurker, marksman, warden

ENEMIES = [guard.guard, hound.hound, gunner.gunner, marksman.marksman, lurker.lurker, warden.warden]
