raywire_test(discovery
    raywire_browser raywire_discovery raywire_fleet raywire_net raywire_virtual_network fmt::fmt)
