raywire_library(render
    PUBLIC raywire_asset_loader raywire_gl raywire_media raywire_world headers::glm
    PRIVATE raywire_text spdlog::spdlog)
