raywire_test(hosting
    raywire_client_net raywire_platform raywire_server_config raywire_server_run raywire_yaml)
