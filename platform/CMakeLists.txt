raywire_library(platform PUBLIC spdlog::spdlog PRIVATE raywire_text CLI11::CLI11)
target_compile_definitions(raywire_platform PRIVATE RAYWIRE_VERSION="${PROJECT_VERSION}")
add_subdirectory(maps)
add_subdirectory(net)
