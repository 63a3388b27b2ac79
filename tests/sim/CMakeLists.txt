raywire_test(sim raywire_net)
