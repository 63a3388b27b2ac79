// The kinds of value that all parts of a map file share: vectors, colours, textures and assets.
#pragma once

#include "common/world/built_in_assets.hpp"
#include "common/world/map_reader.hpp"
#include "common/yaml/document.hpp"

#include <map>
#include <string>
#include <vector>

namespace raywire {

glm::vec2 read_vec2(const yaml::Value& value, float min, float max);
glm::vec3 read_vec3(const yaml::Value& value, float min, float max);
/// Whether it is written like one, rightly or not: as a list, or with a #.
bool is_colour(const yaml::Value& value);
Colour read_colour(const yaml::Value& value);

/// The place under an entry's `x` and `y`.
glm::vec2 read_xy(const yaml::Fields& fields);

constexpr float max_degrees = 3600;

/// Fails at `where` unless `position` is in an open cell. `what` is there, such as "spawn".
void require_open(glm::vec2 position, const Grid& grid, const yaml::Value& where,
                  std::string_view what);

/// `read_entry` gives an `Item`, or an optional one to leave some entries out.
template <typename Item, typename Read>
std::vector<Item> read_list(const yaml::Fields& file, std::string_view key, std::size_t limit,
                            Read read_entry) {
    std::vector<Item> list;
    if (const auto entries = file.find(key)) {
        for (const yaml::Value& entry : entries->items(limit)) {
            if (std::optional<Item> item = read_entry(entry)) {
                list.push_back(std::move(*item));
            }
        }
    }
    return list;
}

/// The value of `Enum` that `value` names. None where it is unknown, and that is no mistake.
template <typename Enum>
std::optional<Enum> read_kind(const yaml::Value& value, std::span<const std::string_view> names,
                              UnknownNames unknown) {
    if (unknown == UnknownNames::replace && !is_listed(names, value.text())) {
        return std::nullopt;
    }
    return static_cast<Enum>(value.choice(names));
}

/// Turns the names and numbers of art into ids and assets, and collects what the map uses.
class ArtNames {
public:
    /// With `UnknownNames::replace`, any name passes for a built-in one.
    explicit ArtNames(UnknownNames unknown);

    /// Reads the `textures` key, which gives textures names of the map's own.
    void declare(const yaml::Value& table);

    UnknownNames unknown() const { return unknown_; }

    /// The texture that the `textures` key gave this name.
    std::optional<TextureId> declared(const yaml::Value& value) const;
    TextureId texture(const yaml::Value& value);
    /// The id of a built-in texture that the file implies at `where` without naming it.
    TextureId built_in_texture(std::string_view name, const yaml::Value& where);
    Surface surface(const yaml::Value& value);
    Asset model(const yaml::Value& value);
    Asset sky(const yaml::Value& value);

    const std::vector<Texture>& textures() const { return textures_; }
    /// For each file, the "file:line" that first names it.
    const std::map<std::string, std::string, std::less<>>& file_places() const {
        return file_places_;
    }

private:
    Asset built_in(const yaml::Value& value, std::span<const std::string_view> names,
                   std::string_view what, std::string_view endings) const;
    Asset file(const yaml::Value& value);
    Asset image(const yaml::Value& value);
    Texture described_texture(const yaml::Value& value);
    TextureId id_of(const Texture& texture, const yaml::Value& where);

    UnknownNames unknown_;
    std::vector<Texture> textures_;
    std::map<std::string, TextureId, std::less<>> names_;
    std::map<std::string, std::string, std::less<>> file_places_;
};

} // namespace raywire
