# ICU has all of Unicode's data, but would add 30 MB to each package. So the build asks it for the
# few tables that are needed.
set(tables "${CMAKE_CURRENT_BINARY_DIR}/generated/unicode_tables.hpp")
add_custom_command(
    OUTPUT "${tables}"
    COMMAND "${RAYWIRE_PYTHON}" "${CMAKE_CURRENT_SOURCE_DIR}/unicode_tables.py" "${tables}"
    DEPENDS unicode_tables.py
    COMMENT "Generating the Unicode tables"
    VERBATIM)

raywire_library(text PUBLIC fmt::fmt PRIVATE headers::utf8)
target_sources(raywire_text PRIVATE "${tables}")
target_include_directories(raywire_text SYSTEM PRIVATE "${CMAKE_CURRENT_BINARY_DIR}/generated")
