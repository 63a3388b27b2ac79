#include "common/media/materials.hpp"

#include "common/media/wavefront.hpp"
#include "common/text/file_names.hpp"
#include "common/text/letter_case.hpp"
#include "common/text/printable.hpp"

#include <fmt/core.h>
#include <glm/common.hpp>

#include <algorithm>
#include <array>
#include <map>
#include <stdexcept>

namespace raywire {
namespace {

constexpr std::size_t max_library_bytes = 1 << 20;
constexpr std::size_t max_path_bytes = 1024;
constexpr std::size_t max_libraries_read = 16;
constexpr std::size_t max_material_warnings = 8;

struct TextureMap {
    std::string file; ///< As the library spells it.
    glm::vec2 scale{1, 1};
    glm::vec2 offset{};
};

struct Definition {
    std::string library;
    std::optional<glm::vec3> colour;
    std::optional<TextureMap> texture;
};

using Definitions = std::map<std::string, Definition, std::less<>>;

std::string shown_name(std::string_view name) {
    return '`' + printable_line(name, 120) + '`';
}

std::optional<glm::vec3> read_diffuse(const wavefront::Statement& statement) {
    std::string_view numbers = wavefront::without_comment(statement.rest);
    const auto red = wavefront::take_number(numbers);
    const auto green = wavefront::take_number(numbers);
    const auto blue = wavefront::take_number(numbers);
    if (!red || green.has_value() != blue.has_value() || (!green && !numbers.empty())) {
        return std::nullopt;
    }
    return glm::clamp(glm::vec3(*red, green.value_or(*red), blue.value_or(*red)), 0.0F, 1.0F);
}

/// Options come first, each with up to three numbers or with one word.
std::optional<TextureMap> read_texture_map(std::string_view rest) {
    constexpr auto with_numbers =
        std::to_array<std::string_view>({"-s", "-o", "-t", "-mm", "-bm", "-boost", "-texres"});
    constexpr auto with_word = std::to_array<std::string_view>(
        {"-blendu", "-blendv", "-clamp", "-cc", "-imfchan", "-type", "-colorspace"});
    TextureMap map;
    for (std::string_view after = rest;; rest = after) {
        const std::string_view option = wavefront::take_word(after);
        if (std::ranges::count(with_word, option) > 0) {
            wavefront::take_word(after);
        } else if (std::ranges::count(with_numbers, option) > 0) {
            glm::vec3 values(option == "-s" ? 1 : 0);
            for (int axis = 0; axis < 3; ++axis) {
                values[axis] = wavefront::take_number(after).value_or(values[axis]);
            }
            map.scale = option == "-s" ? glm::vec2(values) : map.scale;
            map.offset = option == "-o" ? glm::vec2(values) : map.offset;
        } else {
            break;
        }
    }
    // A # may be part of the name, unless a whole name stands before it.
    const std::string_view before = wavefront::without_comment(rest);
    map.file = is_image_file(before) ? before : wavefront::trimmed(rest);
    map.file.resize(std::min(map.file.size(), max_path_bytes)); // Each material may copy it.
    return map.file.empty() ? std::nullopt : std::optional(map);
}

/// The names under which a file may be, which `referrer` spells `path`. Exporters often write a
/// path of the artist's own machine, and asset packs keep the file beside the model or in a folder.
std::vector<std::string> likely_names(const std::string& referrer, std::string_view path) {
    if (path.size() > 1 && path.starts_with('"') && path.ends_with('"')) {
        path = path.substr(1, path.size() - 2);
    }
    const std::string folder = referrer.substr(0, referrer.rfind('/') + 1);
    const std::string last(path.substr(path.find_last_of("/\\") + 1));
    std::vector<std::string> names;
    for (const std::string& guess : {is_absolute_name(path) ? last : std::string(path), last,
                                     "textures/" + last, "../textures/" + last}) {
        const auto name = name_within_folder(folder + guess);
        if (name && std::ranges::count(names, *name) == 0) {
            names.push_back(*name);
        }
    }
    return names;
}

class MaterialLoader {
public:
    MaterialLoader(const std::string& model_name, const FileFinder& find)
        : model_name_(model_name), find_(find) {}

    /// Blender writes one name with its spaces, and the format means a list by them.
    void read_libraries(std::string_view rest) {
        std::string_view words = wavefront::without_comment(rest);
        if (read_library(rest) || read_library(words)) {
            return;
        }
        bool found = false;
        for (std::size_t count = 0; !words.empty() && count < max_libraries_read; ++count) {
            found |= read_library(wavefront::take_word(words));
        }
        // The pair may have been renamed.
        const std::string own_name = model_name_.substr(model_name_.rfind('/') + 1);
        if (!found && !read_library(own_name.substr(0, own_name.rfind('.')) + ".mtl")) {
            warn(fmt::format("its materials are in {}, which is not in the map's folder",
                             shown_name(rest)));
        }
    }

    /// Returns what its texture does to its faces' coordinates.
    TextureMap apply(ModelMaterial& material) {
        auto found = definitions_.find(material.name);
        if (found == definitions_.end()) {
            found = definitions_.find(wavefront::without_comment(material.name));
        }
        if (found == definitions_.end()) {
            if (!material.name.empty() && !definitions_.empty()) {
                warn(fmt::format("no MTL file has its material {}", shown_name(material.name)));
            }
            return {};
        }
        const auto& [library, colour, texture] = found->second;
        if (std::ranges::count(report_.libraries, library) == 0) {
            report_.libraries.push_back(library);
        }
        material.colour = colour;
        if (texture && !material.has_uvs) {
            warn(fmt::format("the faces of its material {} have no texture coordinates, so {} is "
                             "not shown; export the model with UVs",
                             shown_name(material.name), shown_name(texture->file)));
        } else if (texture) {
            material.texture = find_texture(library, texture->file);
        }
        return material.texture.empty() ? TextureMap{} : texture.value_or(TextureMap{});
    }

    MaterialReport take_report() { return std::move(report_); }

private:
    /// Whether it is there.
    bool read_library(std::string_view path) {
        for (const std::string& name : likely_names(model_name_, path)) {
            if (!has_extension(name, ".mtl")) {
                continue;
            }
            try {
                if (const auto* file = find_(name)) {
                    parse_once(name, *file);
                    return true;
                }
            } catch (const std::runtime_error& error) {
                warn(fmt::format("{} is not used: {}", name, error.what()));
                return true;
            }
        }
        return false;
    }

    void parse_once(const std::string& library, std::span<const std::uint8_t> file) {
        if (std::ranges::count(parsed_, library) > 0 || parsed_.size() == max_libraries_read) {
            return;
        }
        parsed_.push_back(library);
        if (file.size() > max_library_bytes) {
            throw std::runtime_error("it is larger than the limit of 1 MiB");
        }
        Definition* current = nullptr;
        wavefront::for_each_statement(file, [&](const wavefront::Statement& statement) {
            const auto is = [&statement](std::string_view keyword) {
                return equal_but_for_case(statement.keyword, keyword);
            };
            if (is("newmtl")) {
                const auto [found, is_new] =
                    definitions_.try_emplace(std::string(statement.rest), Definition{library});
                current = is_new ? &found->second : nullptr;
            } else if (current != nullptr && is("map_kd")) {
                current->texture = read_texture_map(statement.rest);
            } else if (current != nullptr && is("kd")) {
                current->colour = read_diffuse(statement);
                if (!current->colour) {
                    warn(fmt::format("line {} of {} is ignored, since `Kd` needs 3 numbers such "
                                     "as 0.5",
                                     statement.line, library));
                }
            }
        });
    }

    /// Empty where it cannot be had.
    std::string find_texture(const std::string& library, const std::string& path) {
        const auto [known, is_new] = textures_.try_emplace({library, path});
        if (!is_new) {
            return known->second;
        }
        std::string cause = "it is not in the map's folder";
        for (const std::string& name : likely_names(library, path)) {
            if (!is_image_file(name)) {
                cause = "it is not a PNG, JPEG, BMP or TGA file";
                break;
            }
            try {
                if (find_(name) != nullptr) {
                    return known->second = name;
                }
            } catch (const std::runtime_error& error) {
                cause = error.what();
                break;
            }
        }
        warn(fmt::format("its texture {} is not shown: {}", shown_name(path), cause));
        return {};
    }

    void warn(std::string text) {
        if (report_.warnings.size() < max_material_warnings) {
            report_.warnings.push_back(std::move(text));
        } else if (report_.warnings.size() == max_material_warnings) {
            report_.warnings.emplace_back("its materials have more mistakes than these");
        }
    }

    const std::string& model_name_;
    const FileFinder& find_;
    std::vector<std::string> parsed_;
    Definitions definitions_;
    std::map<std::pair<std::string, std::string>, std::string> textures_;
    MaterialReport report_;
};

} // namespace

MaterialReport load_materials(Model& model, const std::string& model_name, const FileFinder& find) {
    // Blender names a library even for a model that has no material.
    if (std::ranges::all_of(model.materials,
                            [](const ModelMaterial& each) { return each.name.empty(); })) {
        return {};
    }
    MaterialLoader loader(model_name, find);
    for (const std::string& library : model.libraries) {
        loader.read_libraries(library);
    }
    std::vector<TextureMap> maps;
    maps.reserve(model.materials.size());
    for (ModelMaterial& material : model.materials) {
        maps.push_back(loader.apply(material));
    }
    for (std::size_t vertex = 0; vertex < model.vertices.size(); ++vertex) {
        const TextureMap& map = maps[model.triangle_materials[vertex / 3]];
        model.vertices[vertex].uv = model.vertices[vertex].uv * map.scale + map.offset;
    }
    return loader.take_report();
}

} // namespace raywire
