#include "common/world/map_values.hpp"

#include "common/text/printable.hpp"
#include "common/world/built_in_assets.hpp"
#include "common/world/map_files.hpp"
#include "common/world/map_limits.hpp"
#include "common/world/standard_tiles.hpp"
#include "common/yaml/nearest_word.hpp"

#include <fmt/core.h>
#include <glm/common.hpp>

#include <algorithm>
#include <limits>

namespace raywire {
namespace {

std::vector<yaml::Value> read_tuple(const yaml::Value& value, std::size_t count) {
    const auto wanted = [count] { return fmt::format("a list of {} numbers", count); };
    if (!value.is_list()) {
        value.expected(wanted());
    }
    std::vector<yaml::Value> items = value.items(std::numeric_limits<std::size_t>::max());
    if (items.size() > count) {
        value.fail(fmt::format("{} must be {}, but has {} (write decimals with a point, as in 1.5)",
                               value.name(), wanted(), items.size()));
    }
    if (items.size() < count) {
        value.expected(wanted());
    }
    return items;
}

/// A relative path with forward slashes and no "." in it, so that each file has one name.
std::string checked_path(const yaml::Value& value) {
    std::string path = value.text();
    if (path.size() > map_limits::file_name_bytes || printable(path) != path) {
        value.fail(fmt::format("the file name {} is longer than {} bytes or has control characters",
                               value.spelling(), map_limits::file_name_bytes));
    }
    std::ranges::replace(path, '\\', '/');
    bool leaves = path.starts_with('/') || path.find(':') != std::string::npos;
    std::string clean;
    for (std::size_t start = 0; start < path.size();) {
        const std::string part = path.substr(start, path.find('/', start) - start);
        start += part.size() + 1;
        leaves |= part == "..";
        if (!part.empty() && part != ".") {
            clean += (clean.empty() ? "" : "/") + part;
        }
    }
    if (leaves) {
        value.fail(fmt::format(
            "{} leaves the map's folder; put the file beside the map or in a folder below it",
            value.spelling()));
    }
    return clean;
}

constexpr std::string_view image_endings = ".png, .jpg or .bmp";

} // namespace

glm::vec2 read_vec2(const yaml::Value& value, float min, float max) {
    const auto items = read_tuple(value, 2);
    return {items[0].number(min, max), items[1].number(min, max)};
}

glm::vec3 read_vec3(const yaml::Value& value, float min, float max) {
    const auto items = read_tuple(value, 3);
    return {items[0].number(min, max), items[1].number(min, max), items[2].number(min, max)};
}

Colour read_colour(const yaml::Value& value) {
    return read_vec3(value, 0, 1);
}

glm::vec2 read_xy(const yaml::Fields& fields) {
    constexpr float most = map_limits::coordinate;
    return {fields.at("x").number(-most, most), fields.at("y").number(-most, most)};
}

void require_open(glm::vec2 position, const Grid& grid, const yaml::Value& where,
                  std::string_view what) {
    const Cell cell(glm::floor(position));
    if (!grid.contains(cell)) {
        where.fail(fmt::format("the {} at [{}, {}] is outside the {}x{} map", what, position.x,
                               position.y, grid.size().x, grid.size().y));
    }
    if (const TileKind kind = grid.tile(cell).kind; kind != TileKind::open) {
        where.fail(fmt::format(
            "the {} at [{}, {}] is inside a {}; move it to an open cell (x is the row, from 0)",
            what, position.x, position.y, kind == TileKind::door ? "door" : "wall"));
    }
}

ArtNames::ArtNames(UnknownNames unknown) : unknown_(unknown), textures_(numbered_textures()) {}

void ArtNames::declare(const yaml::Value& table) {
    for (const auto& [name, description] : table.entries()) {
        if (name.is_number() || name.is("sky")) {
            name.fail(
                fmt::format("{} cannot name a texture; choose another word", name.spelling()));
        }
        names_[name.text()] = id_of(described_texture(description), description);
    }
}

TextureId ArtNames::texture(const yaml::Value& value) {
    if (value.is_number()) {
        const float number = value.number(-1e30F, 1e30F);
        if (number < 0 || number >= numbered_texture_count) {
            value.fail(fmt::format("texture {} does not exist; the numbers go from 0 to {}, and "
                                   "other textures have names",
                                   number, numbered_texture_count - 1));
        }
        return static_cast<TextureId>(value.integer(0, numbered_texture_count - 1));
    }
    if (value.is_list() || value.is_null()) {
        value.expected("a texture's number or name");
    }
    if (value.is_mapping()) {
        return id_of(described_texture(value), value);
    }
    const auto known = names_.find(value.text());
    return known != names_.end() ? known->second : id_of({image(value)}, value);
}

TextureId ArtNames::built_in_texture(std::string_view name, const yaml::Value& where) {
    return id_of({{Asset::Origin::built_in, std::string(name)}}, where);
}

Surface ArtNames::surface(const yaml::Value& value) {
    return value.is_list() ? Surface(read_colour(value)) : Surface(texture(value));
}

Asset ArtNames::model(const yaml::Value& value) {
    return is_model_file(value.text()) ? file(value)
                                       : built_in(value, built_in_models, "model", ".obj");
}

Asset ArtNames::sky(const yaml::Value& value) {
    return is_image_file(value.text()) ? file(value)
                                       : built_in(value, built_in_skies, "sky", image_endings);
}

Asset ArtNames::built_in(const yaml::Value& value, std::span<const std::string_view> names,
                         std::string_view what, std::string_view endings) const {
    std::string name = value.text();
    if (unknown_ == UnknownNames::refuse && !is_listed(names, name)) {
        value.fail(fmt::format(
            "there is no {} {}; the nearest built-in one is `{}`, and a file's name ends in {}",
            what, value.spelling(), yaml::nearest_word(name, names), endings));
    }
    return {Asset::Origin::built_in, std::move(name)};
}

Asset ArtNames::file(const yaml::Value& value) {
    std::string name = checked_path(value);
    if (!is_image_file(name) && !is_model_file(name)) {
        value.fail(fmt::format("the file name {} has nothing before its ending", value.spelling()));
    }
    if (!file_places_.contains(name)) {
        if (file_places_.size() == map_limits::files) {
            value.fail(
                fmt::format("the map names more than the limit of {} files", map_limits::files));
        }
        file_places_[name] = value.place();
    }
    return {Asset::Origin::file, std::move(name)};
}

Asset ArtNames::image(const yaml::Value& value) {
    if (value.is_number()) {
        return textures_[static_cast<std::size_t>(texture(value))].image;
    }
    return is_image_file(value.text())
               ? file(value)
               : built_in(value, built_in_textures, "texture", image_endings);
}

Texture ArtNames::described_texture(const yaml::Value& value) {
    if (!value.is_mapping()) {
        return {image(value)};
    }
    const yaml::Fields fields = value.fields({"image", "specular", "glow"});
    const auto mask = [&](std::string_view key) {
        const auto found = fields.find(key);
        return found ? std::optional(image(*found)) : std::nullopt;
    };
    return {image(fields.at("image")), mask("specular"), mask("glow")};
}

TextureId ArtNames::id_of(const Texture& texture, const yaml::Value& where) {
    const auto index =
        static_cast<std::size_t>(std::ranges::find(textures_, texture) - textures_.begin());
    if (index == map_limits::textures) {
        where.fail(
            fmt::format("the map uses more than the limit of {} textures", map_limits::textures));
    }
    if (index == textures_.size()) {
        textures_.push_back(texture);
    }
    return static_cast<TextureId>(index);
}

} // namespace raywire
