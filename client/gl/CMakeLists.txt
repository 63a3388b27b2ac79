set(glad "${CMAKE_CURRENT_BINARY_DIR}/glad")
add_custom_command(
    OUTPUT "${glad}/src/gl.c" "${glad}/include/glad/gl.h"
    COMMAND "${RAYWIRE_PYTHON}" -m glad --quiet --reproducible --api gl:core=4.3
            --extensions GL_ARB_buffer_storage --out-path "${glad}" c
    COMMENT "Generating the OpenGL loader"
    VERBATIM)
add_library(raywire_glad STATIC "${glad}/src/gl.c")
target_include_directories(raywire_glad SYSTEM PUBLIC "${glad}/include")

set(shader_folder "${PROJECT_SOURCE_DIR}/shaders")
set(embedder "${PROJECT_SOURCE_DIR}/cmake/EmbedShaders.cmake")
set(embedded "${CMAKE_CURRENT_BINARY_DIR}/embedded_shaders.inc")
file(GLOB_RECURSE shaders CONFIGURE_DEPENDS "${shader_folder}/*")
add_custom_command(
    OUTPUT "${embedded}"
    COMMAND "${CMAKE_COMMAND}" -D "FOLDER=${shader_folder}" -D "OUTPUT=${embedded}" -P "${embedder}"
    DEPENDS ${shaders} "${embedder}"
    COMMENT "Embedding the shaders"
    VERBATIM)

raywire_library(gl PUBLIC raywire_glad raywire_media headers::glm)
target_sources(raywire_gl PRIVATE "${embedded}")
target_include_directories(raywire_gl PRIVATE "${CMAKE_CURRENT_BINARY_DIR}")
