if(RAYWIRE_LIBRARIES)
    set(ZLIB_ROOT "${RAYWIRE_LIBRARIES}") # And not a DLL that came with the compiler.
endif()
find_package(ZLIB REQUIRED)
find_package(pugixml REQUIRED GLOBAL)
pkg_check_modules(zstd REQUIRED IMPORTED_TARGET libzstd)

raywire_library(tiled
    PUBLIC raywire_world raywire_yaml headers::glm headers::json pugixml::pugixml
    PRIVATE raywire_rules raywire_text fmt::fmt PkgConfig::zstd ZLIB::ZLIB)
