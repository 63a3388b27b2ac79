# libnatpmp's own CMake file always builds its programs too, and installs nothing. This builds the
# sources in NATPMP as a static library.
cmake_minimum_required(VERSION 3.25)
project(natpmp C)

set(sources getgateway.c natpmp.c wingettimeofday.c)
list(TRANSFORM sources PREPEND "${NATPMP}/")
add_library(natpmp STATIC ${sources})
target_compile_definitions(natpmp PRIVATE NATPMP_STATICLIB)

install(TARGETS natpmp)
install(FILES "${NATPMP}/natpmp.h" "${NATPMP}/natpmp_declspec.h" DESTINATION include)
