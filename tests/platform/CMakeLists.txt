raywire_test(platform raywire_platform raywire_sockets spdlog::spdlog)
