pkg_check_modules(sodium REQUIRED IMPORTED_TARGET GLOBAL libsodium)
pkg_check_modules(zstd REQUIRED IMPORTED_TARGET libzstd)

raywire_library(net PUBLIC raywire_sim raywire_schemas raywire_text fmt::fmt
                    PRIVATE PkgConfig::sodium PkgConfig::zstd)
