raywire_program(raywire-server
    raywire_fleet raywire_host raywire_platform raywire_router raywire_server_config
    raywire_server_run raywire_sockets headers::cli11 spdlog::spdlog)

if(RAYWIRE_LIBRARIES)
    find_package(prometheus-cpp REQUIRED)
    target_link_libraries(raywire-server PRIVATE prometheus-cpp::core)
else() # This names just the part that is used.
    pkg_check_modules(prometheus REQUIRED IMPORTED_TARGET prometheus-cpp-core)
    target_link_libraries(raywire-server PRIVATE PkgConfig::prometheus)
endif()
