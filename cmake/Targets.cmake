# One folder is one target: it is built from the folder's own .cpp files, and from those in
# its linux/ or windows/.

function(raywire_folder_sources result)
    string(TOLOWER "${CMAKE_SYSTEM_NAME}" system)
    file(GLOB sources CONFIGURE_DEPENDS "${CMAKE_CURRENT_SOURCE_DIR}/*.cpp"
         "${CMAKE_CURRENT_SOURCE_DIR}/${system}/*.cpp")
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
    if(WIN32)
        raywire_add_resources(${name})
    endif()
endfunction()

# raywire_test(NAME [BY_HAND] lib...) makes test_NAME, and unless BY_HAND one CTest test of each of
# its cases.
function(raywire_test name)
    cmake_parse_arguments(PARSE_ARGV 1 test BY_HAND "" "")
    raywire_folder_sources(sources)
    add_executable(test_${name} ${sources})
    target_link_libraries(test_${name} PRIVATE raywire_test_support ${test_UNPARSED_ARGUMENTS})
    # Compiling tests takes longer than running them.
    target_compile_options(test_${name} PRIVATE -Og)
    if(WIN32) # Wine takes longer to start than most cases take to run.
        # After a hang, the durations show which cases had ended.
        add_test(NAME ${name} COMMAND test_${name} --durations yes)
    elseif(NOT test_BY_HAND)
        catch_discover_tests(test_${name} TEST_PREFIX "${name}: " PROPERTIES TIMEOUT 600)
    endif()
endfunction()

# raywire_cold(TARGET...) optimises lightly those that only parse flags, wire parts together or wait
# for the system. They hold no inner loop, and fully optimised they take half of the build.
function(raywire_cold)
    foreach(target IN LISTS ARGN)
        if(TARGET ${target})
            target_compile_options(${target} PRIVATE "$<$<COMPILE_LANGUAGE:CXX>:-Og>")
        endif()
    endforeach()
endfunction()
