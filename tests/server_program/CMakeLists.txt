raywire_test(server_program
    raywire_platform raywire_server_run raywire_test_desktop fmt::fmt headers::asio headers::json)
add_dependencies(test_server_program raywire-server raywire-tool)
target_compile_definitions(test_server_program
    PRIVATE RAYWIRE_CMAKE="${CMAKE_COMMAND}" RAYWIRE_PYTHON="${RAYWIRE_PYTHON}")
