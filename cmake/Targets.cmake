# One folder is one target: it is built from the folder's own .cpp files.

function(raywire_folder_sources result)
    file(GLOB sources CONFIGURE_DEPENDS "${CMAKE_CURRENT_SOURCE_DIR}/*.cpp")
    set(${result} ${sources} PARENT_SCOPE)
endfunction()

# raywire_library(NAME [PUBLIC lib...] [PRIVATE lib...]) makes raywire_NAME.
function(raywire_library name)
    raywire_folder_sources(sources)
    add_library(raywire_${name} STATIC ${sources})
    target_include_directories(raywire_${name} PUBLIC "${PROJECT_SOURCE_DIR}")
    if(ARGN)
        target_link_libraries(raywire_${name} ${ARGN})
    endif()
endfunction()

# raywire_program(NAME lib...) makes bin/NAME.
function(raywire_program name)
    raywire_folder_sources(sources)
    add_executable(${name} ${sources})
    target_link_libraries(${name} PRIVATE ${ARGN})
endfunction()

# raywire_test(NAME lib...) makes test_NAME, and one CTest test of each of its cases.
function(raywire_test name)
    raywire_folder_sources(sources)
    add_executable(test_${name} ${sources})
    target_link_libraries(test_${name} PRIVATE raywire_test_support ${ARGN})
    # Compiling tests takes longer than running them.
    target_compile_options(test_${name} PRIVATE -Og)
    catch_discover_tests(test_${name} TEST_PREFIX "${name}: " PROPERTIES TIMEOUT 300)
endfunction()
