cmake_minimum_required(VERSION 3.25)
project(raywire VERSION 1.0.0 DESCRIPTION "A multiplayer raycaster" LANGUAGES C CXX)

option(RAYWIRE_BUILD_CLIENT "Build the game itself, which needs graphics and audio libraries" ON)
option(RAYWIRE_BUILD_TESTS "Build the tests" OFF)
option(RAYWIRE_SANITIZE "Build with AddressSanitizer and UndefinedBehaviorSanitizer" OFF)
option(RAYWIRE_FUZZ "Build the libFuzzer targets (needs Clang)" OFF)

include(cmake/Compiler.cmake)
include(cmake/Dependencies.cmake)
include(cmake/Targets.cmake)
include(cmake/Data.cmake)

add_subdirectory(common)
add_subdirectory(platform)
add_subdirectory(tools/cli)
if(RAYWIRE_BUILD_CLIENT)
    add_subdirectory(client)
endif()

if(RAYWIRE_BUILD_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()
