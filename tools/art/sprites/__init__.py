"""Recipes for the pictures that face the viewer: props, players, weapons and effects."""
