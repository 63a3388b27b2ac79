"""The weapons, a module each.

A model is in metres, and points along -z with the top of the grip at the origin.
"""

from ...fields import Field, Random, sheet
from . import chaingun, launcher, pistol, rifle, shotgun
from .views import in_hand

#: In the game's order, which is also their order in every sheet.
WEAPONS = [pistol.WEAPON, shotgun.WEAPON, launcher.WEAPON, chaingun.WEAPON, rifle.WEAPON]


def weapons(random: Random) -> Field:
    return sheet([in_hand(random, weapon.hold) for weapon in WEAPONS])
