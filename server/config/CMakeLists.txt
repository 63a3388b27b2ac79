raywire_library(server_config
    PUBLIC raywire_host raywire_router raywire_server_run
    PRIVATE raywire_discovery raywire_fleet raywire_platform raywire_text raywire_yaml fmt::fmt)
