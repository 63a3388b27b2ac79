pkg_check_modules(imgui REQUIRED IMPORTED_TARGET GLOBAL imgui)

# The font comes from the system at build time, and travels with the game from there.
find_file(RAYWIRE_FONT DejaVuSans-Bold.ttf REQUIRED NO_CMAKE_FIND_ROOT_PATH
          PATHS /usr/share/fonts /usr/local/share/fonts
          PATH_SUFFIXES truetype/dejavu dejavu dejavu-sans-fonts TTF truetype)
configure_file("${RAYWIRE_FONT}" "${PROJECT_BINARY_DIR}/${RAYWIRE_DATA}/fonts/DejaVuSans-Bold.ttf" COPYONLY)

raywire_library(overlay
    PUBLIC raywire_gl raywire_media fmt::fmt headers::glm
    PRIVATE raywire_platform PkgConfig::imgui ${CMAKE_DL_LIBS})
