raywire_test(net raywire_sockets)
