"""Recipes for the 128x128 textures of walls, floors and ceilings."""
