raywire_test(tiled raywire_tiled)
