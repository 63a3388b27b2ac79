raywire_test(sim raywire_net fmt::fmt)
