#include "common/world/map_values.hpp"

#include "common/text/file_names.hpp"
#include "common/text/letter_case.hpp"
#include "common/text/normal_forms.hpp"
#include "common/text/printable.hpp"
#include "common/world/built_in_assets.hpp"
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

/// So that each file has one name.
std::string checked_path(const yaml::Value& value) {
    const std::string path = with_plain_spaces(value.word());
    if (printable(path) != path) {
        value.fail(fmt::format("the file name {} has a control character{}", value.spelling(),
                               value.is_quoted()
                                   ? ", since a backslash between double quotes starts "
                                     "an escape; write / in its place"
                                   : ""));
    }
    if (path.size() > max_file_name_bytes) {
        value.fail(fmt::format("the file name {} is longer than {} bytes", value.spelling(),
                               max_file_name_bytes));
    }
    const auto name = name_within_folder(path);
    if (!name) {
        value.fail(fmt::format(
            "{} leaves the map's folder; put the file beside the map or in a folder below it",
            value.spelling()));
    }
    return *name;
}

/// Of "rrggbb" or "rgb".
std::optional<Colour> hex_colour(std::string_view digits) {
    if ((digits.size() != 3 && digits.size() != 6) ||
        digits.find_first_not_of("0123456789abcdefABCDEF") != std::string_view::npos) {
        return std::nullopt;
    }
    const std::size_t length = digits.size() / 3;
    Colour colour;
    for (int channel = 0; channel < 3; ++channel) {
        const int value =
            std::stoi(std::string(digits.substr(channel * length, length)), nullptr, 16);
        colour[channel] = static_cast<float>(value) / (length == 1 ? 15.0F : 255.0F);
    }
    return colour;
}

/// What is wrong with a word that names neither built-in art nor a file that can be read.
std::string why_unknown(const std::string& word, std::span<const std::string_view> names,
                        std::string_view endings) {
    if (word.starts_with('#')) {
        return "a colour cannot stand here";
    }
    if (word.size() == 6 && hex_colour(word)) {
        return fmt::format("a colour is written \"#{}\"", word);
    }
    const std::size_t dot = word.rfind('.');
    if (dot != std::string::npos && dot > 0 && word.size() - dot > 2 && word.size() - dot <= 6) {
        return fmt::format("`{}` files cannot be read, so save it as {}",
                           printable(word.substr(dot)), endings);
    }
    return fmt::format("the nearest built-in one is `{}`, and a file's name ends in {}",
                       yaml::nearest_word(unstyled(word), names), endings);
}

constexpr std::string_view image_endings = ".png, .jpg, .bmp or .tga";

} // namespace

glm::vec2 read_vec2(const yaml::Value& value, float min, float max) {
    const auto items = read_tuple(value, 2);
    return {items[0].number(min, max), items[1].number(min, max)};
}

glm::vec3 read_vec3(const yaml::Value& value, float min, float max) {
    const auto items = read_tuple(value, 3);
    return {items[0].number(min, max), items[1].number(min, max), items[2].number(min, max)};
}

bool is_colour(const yaml::Value& value) {
    return value.is_list() ||
           (value.is_scalar() && value.word().starts_with('#') && !is_image_file(value.word()));
}

Colour read_colour(const yaml::Value& value) {
    if (!value.is_list()) {
        const auto colour = is_colour(value) ? hex_colour(value.word().substr(1)) : std::nullopt;
        if (!colour) {
            value.expected("a colour, such as \"#ff8800\" or [1, 0.5, 0]");
        }
        return *colour;
    }
    const auto items = read_tuple(value, 3);
    if (std::ranges::all_of(items, &yaml::Value::is_number)) {
        const glm::vec3 typed = read_vec3(value, -1e30F, 1e30F);
        if (typed == glm::clamp(glm::round(typed), 0.0F, 255.0F) &&
            std::max({typed.r, typed.g, typed.b}) > 2) {
            const glm::ivec3 bytes(typed);
            value.fail(
                fmt::format("the numbers of {} go from 0 to 1, not to 255; for this colour, write "
                            "\"#{:02x}{:02x}{:02x}\"",
                            value.name(), bytes.r, bytes.g, bytes.b));
        }
    }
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
    const auto known = declared(value);
    return known ? *known : id_of({image(value)}, value);
}

std::optional<TextureId> ArtNames::declared(const yaml::Value& value) const {
    if (!value.is_scalar()) {
        return std::nullopt;
    }
    auto found = names_.find(value.text());
    found = found != names_.end() ? found : names_.find(value.word());
    return found != names_.end() ? std::optional(found->second) : std::nullopt;
}

TextureId ArtNames::built_in_texture(std::string_view name, const yaml::Value& where) {
    return id_of({{Asset::Origin::built_in, std::string(name)}}, where);
}

Surface ArtNames::surface(const yaml::Value& value) {
    return is_colour(value) && !declared(value) ? Surface(read_colour(value))
                                                : Surface(texture(value));
}

Asset ArtNames::model(const yaml::Value& value) {
    return is_model_file(value.word()) ? file(value)
                                       : built_in(value, built_in_models, "model", ".obj");
}

Asset ArtNames::sky(const yaml::Value& value) {
    return is_image_file(value.word()) ? file(value)
                                       : built_in(value, built_in_skies, "sky", image_endings);
}

Asset ArtNames::built_in(const yaml::Value& value, std::span<const std::string_view> names,
                         std::string_view what, std::string_view endings) const {
    const std::string word = value.word();
    const auto found = std::ranges::find_if(
        names, [&word](std::string_view name) { return equal_but_for_case(word, name); });
    if (unknown_ == UnknownNames::refuse && found == names.end()) {
        value.fail(fmt::format("there is no {} {}; {}", what, value.spelling(),
                               why_unknown(word, names, endings)));
    }
    return {Asset::Origin::built_in, found != names.end() ? std::string(*found) : word};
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
    return is_image_file(value.word())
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
