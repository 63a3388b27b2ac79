#include "common/world/map_files.hpp"

#include <algorithm>

namespace raywire {
namespace {

bool has_extension(std::string_view name, std::string_view lower_case) {
    const auto lower = [](char letter) {
        return letter >= 'A' && letter <= 'Z' ? letter + 32 : letter;
    };
    return name.size() > lower_case.size() &&
           std::ranges::equal(name.substr(name.size() - lower_case.size()), lower_case, {}, lower);
}

} // namespace

bool is_model_file(std::string_view name) {
    return has_extension(name, ".obj");
}

bool is_image_file(std::string_view name) {
    return has_extension(name, ".png") || has_extension(name, ".jpg") ||
           has_extension(name, ".jpeg") || has_extension(name, ".bmp");
}

} // namespace raywire
