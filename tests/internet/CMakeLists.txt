# The real programs against routers, masters, status tools and a sidecar. Each file runs in a network
# of its own, and is skipped on a system that allows none.
set(topics router lists status fleet)
if(RAYWIRE_BUILD_CLIENT)
    list(APPEND topics desktop)
endif()
foreach(topic IN LISTS topics)
    add_test(NAME "internet: ${topic}"
        COMMAND "${CMAKE_CURRENT_SOURCE_DIR}/run" "${RAYWIRE_PYTHON}" "${PROJECT_BINARY_DIR}/bin" ${topic}_test)
    set_tests_properties("internet: ${topic}" PROPERTIES SKIP_RETURN_CODE 77)
endforeach()
