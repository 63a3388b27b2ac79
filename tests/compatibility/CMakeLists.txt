# Readers made from the released schemas, in a namespace of their own.
set(released "${PROJECT_SOURCE_DIR}/tests/fixtures/schemas-1")
set(generated "${CMAKE_CURRENT_BINARY_DIR}/released")
foreach(schema handshake messages packet)
    file(READ "${released}/${schema}.fbs" text)
    string(REPLACE "namespace raywire.wire;" "namespace wire_1;" text "${text}")
    file(CONFIGURE OUTPUT "${generated}/${schema}.fbs" CONTENT "${text}" @ONLY)
    add_custom_command(
        OUTPUT "${generated}/${schema}_generated.h"
        COMMAND "${FLATC}" --cpp --scoped-enums -o "${generated}" "${generated}/${schema}.fbs"
        DEPENDS "${generated}/${schema}.fbs")
    list(APPEND readers "${generated}/${schema}_generated.h")
    add_test(NAME "compatibility: ${schema}.fbs only adds to the released schema"
        COMMAND "${FLATC}" --conform "${released}/${schema}.fbs" --cpp -o "${generated}/conform"
                "${PROJECT_SOURCE_DIR}/schemas/${schema}.fbs")
endforeach()

raywire_test(compatibility
    raywire_asset_loader raywire_media raywire_net raywire_virtual_network raywire_world)
target_sources(test_compatibility PRIVATE ${readers})
target_include_directories(test_compatibility SYSTEM PRIVATE "${CMAKE_CURRENT_BINARY_DIR}")
