raywire_library(platform
    PUBLIC spdlog::spdlog
    PRIVATE raywire_text fmt::fmt headers::cli11 Threads::Threads)
target_compile_definitions(raywire_platform PRIVATE RAYWIRE_VERSION="${PROJECT_VERSION}")
if(WIN32)
    target_link_libraries(raywire_platform PRIVATE winmm)
    # See windows/utf8_paths.cpp.
    target_link_options(raywire_platform INTERFACE LINKER:--wrap=mbrtowc,--undefined=__wrap_mbrtowc)
endif()
add_subdirectory(net)
add_subdirectory(router)
