raywire_library(hud PUBLIC raywire_overlay raywire_view)
