raywire_program(raywire-tool raywire_generate raywire_maps raywire_platform raywire_text raywire_yaml
                CLI11::CLI11)
