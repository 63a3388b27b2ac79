raywire_library(server_config
    PUBLIC raywire_host raywire_server_run
    PRIVATE raywire_platform raywire_text raywire_yaml fmt::fmt)
