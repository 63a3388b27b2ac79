raywire_test(hud raywire_hud)
