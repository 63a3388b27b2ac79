raywire_library(menu
    PUBLIC raywire_asset_loader raywire_browser raywire_client_game raywire_client_net raywire_input
        raywire_media raywire_overlay raywire_platform raywire_session raywire_settings raywire_world
    PRIVATE raywire_discovery raywire_hud raywire_net raywire_text raywire_view raywire_window
        headers::stb headers::utf8)
