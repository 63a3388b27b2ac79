raywire_library(client_game
    PUBLIC raywire_client_net raywire_net raywire_platform raywire_router raywire_server_run
        raywire_session raywire_sockets
    PRIVATE raywire_asset_loader raywire_discovery fmt::fmt spdlog::spdlog)
