pkg_check_modules(imgui REQUIRED IMPORTED_TARGET GLOBAL imgui)

# The fonts come from the system at build time. The small one travels with the game from there. The
# large one does so only in a package that carries its libraries, and is otherwise a link.
set(font_search REQUIRED NO_CMAKE_FIND_ROOT_PATH PATHS /usr/share/fonts /usr/local/share/fonts)
find_file(RAYWIRE_FONT DejaVuSans-Bold.ttf ${font_search}
          PATH_SUFFIXES truetype/dejavu dejavu dejavu-sans-fonts TTF truetype)
find_file(RAYWIRE_CJK_FONT wqy-microhei.ttc ${font_search}
          PATH_SUFFIXES truetype/wqy wenquanyi/wqy-microhei wqy-microhei wqy-microhei-fonts truetype)
set(fonts "${PROJECT_BINARY_DIR}/${RAYWIRE_DATA}/fonts")
configure_file("${RAYWIRE_FONT}" "${fonts}/DejaVuSans-Bold.ttf" COPYONLY)
if(RAYWIRE_LIBRARIES)
    configure_file("${RAYWIRE_CJK_FONT}" "${fonts}/wqy-microhei.ttc" COPYONLY)
else()
    file(CREATE_LINK "${RAYWIRE_CJK_FONT}" "${fonts}/wqy-microhei.ttc" SYMBOLIC)
endif()

raywire_library(overlay
    PUBLIC raywire_gl raywire_media fmt::fmt headers::glm
    PRIVATE raywire_platform raywire_text headers::stb PkgConfig::imgui spdlog::spdlog
            Threads::Threads)
