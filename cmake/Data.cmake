# The programs look for their data in ../share/raywire from where they are, in the build tree as
# in an installed one.

file(MAKE_DIRECTORY "${PROJECT_BINARY_DIR}/share/raywire")
foreach(folder assets maps)
    file(CREATE_LINK "${PROJECT_SOURCE_DIR}/${folder}" "${PROJECT_BINARY_DIR}/share/raywire/${folder}"
         SYMBOLIC)
endforeach()
