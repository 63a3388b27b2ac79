raywire_library(client_game
    PUBLIC raywire_client_net raywire_net raywire_platform raywire_server_run raywire_session
        raywire_sockets
    PRIVATE raywire_asset_loader fmt::fmt spdlog::spdlog)
