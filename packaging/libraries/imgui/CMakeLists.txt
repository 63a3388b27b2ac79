# Dear ImGui has no build system. This installs the sources in IMGUI as Debian's package does.
cmake_minimum_required(VERSION 3.25)
project(imgui CXX)

add_library(imgui STATIC "${IMGUI}/imgui.cpp" "${IMGUI}/imgui_draw.cpp" "${IMGUI}/imgui_tables.cpp"
            "${IMGUI}/imgui_widgets.cpp")
target_include_directories(imgui PRIVATE "${IMGUI}")
target_compile_definitions(imgui PRIVATE IMGUI_DISABLE_DEBUG_TOOLS)

file(WRITE "${PROJECT_BINARY_DIR}/imgui.pc" "Name: imgui
Description: Dear ImGui
Version: 1
Libs: -L${CMAKE_INSTALL_PREFIX}/lib -limgui
Cflags: -I${CMAKE_INSTALL_PREFIX}/include/imgui
")
install(TARGETS imgui)
install(FILES "${PROJECT_BINARY_DIR}/imgui.pc" DESTINATION lib/pkgconfig)
install(FILES "${IMGUI}/imgui.h" "${IMGUI}/imconfig.h" DESTINATION include/imgui)
