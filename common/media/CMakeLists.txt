find_package(tinyobjloader REQUIRED)
raywire_library(media
    PUBLIC headers::glm
    PRIVATE raywire_text fmt::fmt headers::stb tinyobjloader::tinyobjloader)
# A damaged JPEG overflows stb's arithmetic. With these, that gives wrong pixels and nothing worse.
set_source_files_properties(image_file.cpp PROPERTIES COMPILE_OPTIONS "-fwrapv;-fno-sanitize=shift")
