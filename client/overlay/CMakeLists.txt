pkg_check_modules(imgui REQUIRED IMPORTED_TARGET GLOBAL imgui)

# The font comes from the system at build time, and travels with the game from there.
find_file(RAYWIRE_FONT DejaVuSans-Bold.ttf REQUIRED
          PATHS /usr/share/fonts /usr/local/share/fonts
          PATH_SUFFIXES truetype/dejavu dejavu dejavu-sans-fonts TTF truetype)
configure_file("${RAYWIRE_FONT}" "${PROJECT_BINARY_DIR}/share/raywire/fonts/DejaVuSans-Bold.ttf"
               COPYONLY)

raywire_library(overlay PUBLIC PkgConfig::imgui raywire_gl raywire_window fmt::fmt
                PRIVATE raywire_platform glfw ${CMAKE_DL_LIBS})
target_compile_definitions(raywire_overlay PRIVATE GLFW_INCLUDE_NONE)
