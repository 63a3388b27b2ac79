pkg_check_modules(openal REQUIRED IMPORTED_TARGET openal)
raywire_library(audio PUBLIC raywire_rules headers::glm PRIVATE raywire_platform PkgConfig::openal)
