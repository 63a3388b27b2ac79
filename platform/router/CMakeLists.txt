pkg_check_modules(miniupnpc REQUIRED IMPORTED_TARGET miniupnpc)
find_library(RAYWIRE_NATPMP natpmp REQUIRED)
raywire_find_headers(natpmp natpmp.h)

raywire_library(router
    PUBLIC raywire_net raywire_platform raywire_rules raywire_sockets
    PRIVATE raywire_text fmt::fmt headers::natpmp PkgConfig::miniupnpc "${RAYWIRE_NATPMP}")
if(WIN32)
    target_compile_definitions(raywire_router PRIVATE MINIUPNP_STATICLIB NATPMP_STATICLIB)
    target_link_libraries(raywire_router PRIVATE iphlpapi ws2_32)
endif()
