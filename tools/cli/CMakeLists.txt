raywire_program(raywire-tool raywire_generate raywire_link raywire_maps raywire_server_run
                raywire_yaml CLI11::CLI11 nlohmann_json::nlohmann_json)
