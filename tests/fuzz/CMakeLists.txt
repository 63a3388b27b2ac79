# raywire_fuzzer(NAME lib...) makes bin/fuzz_NAME from NAME.cpp; its seeds are in seeds/NAME.
# Without libFuzzer the source is still compiled, so that it keeps up with the code that it tests.
function(raywire_fuzzer name)
    if(RAYWIRE_FUZZ)
        add_executable(fuzz_${name} ${name}.cpp)
        target_link_options(fuzz_${name} PRIVATE -fsanitize=fuzzer)
    else()
        add_library(fuzz_${name} OBJECT ${name}.cpp)
    endif()
    target_link_libraries(fuzz_${name} PRIVATE ${ARGN})
endfunction()

raywire_fuzzer(map raywire_world)
raywire_fuzzer(tiled raywire_tiled raywire_world)
raywire_fuzzer(image raywire_media)
raywire_fuzzer(model raywire_media raywire_text headers::glm)
raywire_fuzzer(wolf3d raywire_wolf3d raywire_world)

if(NOT RAYWIRE_BUILD_TESTS)
    # Of tests/support, the fuzzers need only headers, and no Catch2.
    add_library(raywire_test_support INTERFACE)
    add_subdirectory(../virtual_network virtual_network)
endif()
raywire_fuzzer(datagram raywire_virtual_network)
raywire_fuzzer(from_client raywire_virtual_network)
raywire_fuzzer(from_server raywire_virtual_network)
raywire_fuzzer(save raywire_game)
raywire_fuzzer(replay raywire_session)
raywire_fuzzer(chunk raywire_endless raywire_net raywire_session raywire_sim)
