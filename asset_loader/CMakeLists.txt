raywire_library(asset_loader
    PUBLIC raywire_media raywire_tiled raywire_world
    PRIVATE raywire_endless raywire_platform raywire_text fmt::fmt headers::glm)
