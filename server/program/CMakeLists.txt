pkg_check_modules(prometheus REQUIRED IMPORTED_TARGET prometheus-cpp-pull prometheus-cpp-core)

raywire_program(raywire-server raywire_server_config CLI11::CLI11 PkgConfig::prometheus)
