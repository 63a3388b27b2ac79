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

raywire_library(render
    PUBLIC raywire_asset_loader raywire_gl raywire_media raywire_world headers::glm
    PRIVATE raywire_text spdlog::spdlog)
target_sources(raywire_render PRIVATE "${embedded}")
target_include_directories(raywire_render PRIVATE "${CMAKE_CURRENT_BINARY_DIR}")
