add_test(NAME "architecture: includes, links and the diagram agree"
    COMMAND "${RAYWIRE_PYTHON}" "${CMAKE_CURRENT_SOURCE_DIR}/check_layers.py")
