find_package(pugixml REQUIRED)
find_package(ZLIB REQUIRED)
pkg_check_modules(zstd REQUIRED IMPORTED_TARGET libzstd)

raywire_library(tiled
    PUBLIC raywire_world raywire_yaml headers::glm
    PRIVATE raywire_rules raywire_text fmt::fmt headers::json PkgConfig::zstd pugixml::pugixml
            ZLIB::ZLIB)
