pkg_check_modules(sodium REQUIRED IMPORTED_TARGET GLOBAL libsodium)
pkg_check_modules(zstd REQUIRED IMPORTED_TARGET libzstd)

raywire_library(net
    PUBLIC raywire_rules raywire_sim raywire_text raywire_world headers::flatbuffers
    PRIVATE raywire_media raywire_schemas fmt::fmt headers::glm PkgConfig::sodium PkgConfig::zstd)
if(WIN32)
    target_compile_definitions(raywire_net PRIVATE SODIUM_STATIC)
    target_link_libraries(raywire_net PRIVATE ws2_32)
    set_source_files_properties(datagram.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
endif()
