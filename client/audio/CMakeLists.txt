pkg_check_modules(openal REQUIRED IMPORTED_TARGET openal)
raywire_library(audio PUBLIC glm::glm PRIVATE PkgConfig::openal)
