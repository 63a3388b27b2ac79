if(RAYWIRE_LIBRARIES)
    find_package(httplib REQUIRED)
else() # Debian's has no CMake package.
    pkg_check_modules(httplib REQUIRED IMPORTED_TARGET cpp-httplib)
    add_library(httplib::httplib ALIAS PkgConfig::httplib)
endif()

raywire_library(fleet
    PUBLIC raywire_net raywire_platform raywire_rules
    PRIVATE raywire_sockets raywire_text headers::json httplib::httplib spdlog::spdlog)
