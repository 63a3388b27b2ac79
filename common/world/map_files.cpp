#include "common/world/map_files.hpp"

#include <algorithm>
#include <set>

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

std::vector<std::string> file_names(const Map& map) {
    std::set<std::string> names;
    const auto note = [&names](const std::optional<Asset>& asset) {
        if (asset && asset->origin == Asset::Origin::file) {
            names.insert(asset->name);
        }
    };
    for (const Texture& texture : map.textures) {
        note(texture.image);
        note(texture.specular);
        note(texture.glow);
    }
    for (const Mesh& mesh : map.meshes) {
        note(mesh.model);
    }
    if (const auto* panorama = std::get_if<PanoramaSky>(&map.sky)) {
        note(panorama->image);
    } else if (const auto* sides = std::get_if<SidesSky>(&map.sky)) {
        std::ranges::for_each(sides->images, note);
    }
    return {names.begin(), names.end()};
}

bool is_model_file(std::string_view name) {
    return has_extension(name, ".obj");
}

bool is_image_file(std::string_view name) {
    return has_extension(name, ".png") || has_extension(name, ".jpg") ||
           has_extension(name, ".jpeg") || has_extension(name, ".bmp");
}

} // namespace raywire
