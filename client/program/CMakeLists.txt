raywire_program(raywire raywire_app raywire_maps raywire_platform raywire_text CLI11::CLI11)
