raywire_library(server_run
    PUBLIC raywire_host raywire_net raywire_sockets
    PRIVATE raywire_asset_loader raywire_platform raywire_text raywire_yaml spdlog::spdlog)
