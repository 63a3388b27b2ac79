#include "common/media/model.hpp"

#include "common/media/polygon.hpp"
#include "common/media/wavefront.hpp"

#include <fmt/format.h>
#include <glm/common.hpp>
#include <glm/geometric.hpp>
#include <tiny_obj_loader.h>

#include <algorithm>
#include <array>
#include <map>
#include <sstream>
#include <stdexcept>

namespace raywire {
namespace {

constexpr std::size_t max_face_corners = 256;
constexpr std::size_t max_libraries = 16;

/// The statements of an OBJ, sorted into those for tinyobjloader and those that its callbacks lack.
class ObjStatements {
public:
    /// What was in force at an `f`.
    struct Face {
        std::size_t line;
        std::uint32_t material;
        int smoothing_group; ///< 0 for a flat face.
    };

    std::string geometry;
    std::vector<Face> faces;
    std::vector<std::optional<glm::vec3>> colours; ///< One for each `v`.
    std::vector<ModelMaterial> materials;
    std::vector<std::string> libraries;

    void add(const wavefront::Statement& statement) {
        const std::string_view keyword = statement.keyword;
        std::string_view numbers = wavefront::without_comment(statement.rest);
        if (keyword == "v" || keyword == "vn" || keyword == "vt") {
            keep(keyword, numbers);
            add_vector(statement, numbers);
        } else if (keyword == "f" && !numbers.empty()) {
            keep(keyword, numbers);
            add_face(statement.line);
        } else if (keyword == "s") {
            smoothing_group_ =
                static_cast<int>(wavefront::take_number(numbers).value_or(numbers == "on" ? 1 : 0));
        } else if (keyword == "usemtl") {
            material_name_ = statement.rest;
            material_.reset();
        } else if (keyword == "mtllib" && libraries.size() < max_libraries &&
                   std::ranges::count(libraries, statement.rest) == 0) {
            libraries.emplace_back(statement.rest);
        }
    }

private:
    void keep(std::string_view keyword, std::string_view numbers) {
        geometry.append(keyword).append(" ").append(numbers) += '\n';
    }

    void add_vector(const wavefront::Statement& statement, std::string_view numbers) {
        std::array<float, 6> values{};
        std::size_t count = 0;
        while (const auto value =
                   count < values.size() ? wavefront::take_number(numbers) : std::nullopt) {
            values.at(count++) = *value;
        }
        const bool is_uv = statement.keyword == "vt";
        if (count < (is_uv ? 1 : 3)) {
            wavefront::fail(statement.line,
                            fmt::format("`{}` needs {} numbers, each from -{} to {}",
                                        statement.keyword, is_uv ? 2 : 3, wavefront::max_number,
                                        wavefront::max_number));
        }
        if (statement.keyword == "v") {
            colours.push_back(count == values.size()
                                  ? std::optional(glm::vec3(values[3], values[4], values[5]))
                                  : std::nullopt);
        }
    }

    void add_face(std::size_t line) {
        if (!material_) {
            const auto [found, is_new] = numbers_.try_emplace(material_name_, materials.size());
            if (is_new) {
                materials.push_back({.name = material_name_});
            }
            material_ = found->second;
        }
        if (faces.size() <= max_model_triangles) { // The builder stops at the one too many.
            faces.push_back({line, *material_, smoothing_group_});
        }
    }

    std::map<std::string, std::uint32_t> numbers_;
    std::string material_name_;
    std::optional<std::uint32_t> material_;
    int smoothing_group_ = 0;
};

/// Some programs count to 255, and some write white where nothing was painted.
void normalise_colours(std::vector<std::optional<glm::vec3>>& colours) {
    float most = 0;
    bool all_white = true;
    for (const auto& colour : colours) {
        most = colour ? std::max({most, colour->r, colour->g, colour->b}) : most;
    }
    const float full = most > 2 ? 255 : 1;
    for (auto& colour : colours) {
        if (colour) {
            colour = glm::clamp(*colour / full, 0.0F, 1.0F);
            all_white &= *colour == glm::vec3(1);
        }
    }
    if (all_white) {
        colours.clear();
    }
}

/// Gathers what tinyobjloader reports, and checks the indices that it does not.
class Builder {
public:
    explicit Builder(ObjStatements file) : file_(std::move(file)) {
        normalise_colours(file_.colours);
        model_.materials = std::move(file_.materials);
        model_.libraries = std::move(file_.libraries);
    }

    Model build() {
        tinyobj::callback_t callbacks;
        callbacks.vertex_cb = [](void* self, float x, float y, float z, float) {
            static_cast<Builder*>(self)->positions_.emplace_back(x, y, z);
        };
        callbacks.normal_cb = [](void* self, float x, float y, float z) {
            static_cast<Builder*>(self)->normals_.emplace_back(x, y, z);
        };
        callbacks.texcoord_cb = [](void* self, float u, float v, float) {
            static_cast<Builder*>(self)->uvs_.emplace_back(u, v);
        };
        callbacks.index_cb = [](void* self, tinyobj::index_t* corners, int count) {
            static_cast<Builder*>(self)->add_face({corners, static_cast<std::size_t>(count)});
        };
        std::istringstream stream(std::move(file_.geometry));
        tinyobj::LoadObjWithCallback(stream, callbacks, this);
        if (model_.vertices.empty()) {
            throw std::runtime_error("it is not an OBJ model with at least one face");
        }
        for (const auto& [vertex, sum] : smoothed_) {
            if (glm::length(*sum) > 1e-3F) {
                model_.vertices[vertex].normal = glm::normalize(*sum);
            }
        }
        return std::move(model_);
    }

private:
    /// OBJ indices count from 1, or back from the latest if negative.
    template <typename Vector>
    std::size_t checked(const std::vector<Vector>& list, std::int64_t index,
                        std::string_view what) const {
        if (index == 0 || std::abs(index) > std::ssize(list)) {
            wavefront::fail(face_.line, fmt::format("the face uses {} {}, but {} come before it",
                                                    what, index, list.size()));
        }
        const std::size_t place = index > 0 ? index - 1 : std::ssize(list) + index;
        if (!(glm::length(list[place]) <= 2 * wavefront::max_number)) {
            wavefront::fail(face_.line, fmt::format("{} {} is out of range", what, index));
        }
        return place;
    }

    void add_face(std::span<const tinyobj::index_t> corners) {
        face_ = file_.faces.at(faces_read_++);
        if (corners.size() < 3 || corners.size() > max_face_corners) {
            wavefront::fail(face_.line, fmt::format("a face needs 3 to {} corners, and this has {}",
                                                    max_face_corners, corners.size()));
        }
        if (model_.vertices.size() / 3 + corners.size() - 2 > max_model_triangles) {
            wavefront::fail(face_.line,
                            fmt::format("the model has more than {} triangles; simplify it",
                                        max_model_triangles));
        }
        std::vector<std::size_t> places;
        std::vector<glm::vec3> outline;
        for (const tinyobj::index_t& corner : corners) {
            places.push_back(checked(positions_, corner.vertex_index, "vertex"));
            outline.push_back(positions_[places.back()]);
        }
        const glm::vec3 normal = polygon_normal(outline);
        if (face_.smoothing_group != 0) {
            for (const std::size_t place : places) {
                normal_sums_[{place, face_.smoothing_group}] += normal;
            }
        }
        for (const std::size_t index : triangulate(outline)) {
            add_vertex(corners[index], places[index], normal);
        }
        model_.triangle_materials.resize(model_.vertices.size() / 3, face_.material);
    }

    void add_vertex(const tinyobj::index_t& corner, std::size_t place, glm::vec3 face_normal) {
        ModelVertex vertex{positions_[place], face_normal};
        if (corner.normal_index != 0) {
            const glm::vec3 normal = normals_[checked(normals_, corner.normal_index, "normal")];
            vertex.normal = glm::length(normal) > 1e-6F ? glm::normalize(normal) : face_normal;
        } else if (face_.smoothing_group != 0) {
            smoothed_.emplace_back(model_.vertices.size(),
                                   &normal_sums_.at({place, face_.smoothing_group}));
        }
        if (corner.texcoord_index != 0) {
            vertex.uv = uvs_[checked(uvs_, corner.texcoord_index, "texture coordinate")];
            model_.materials[face_.material].has_uvs = true;
        }
        if (!file_.colours.empty()) {
            model_.vertex_colours.push_back(file_.colours.at(place));
        }
        model_.vertices.push_back(vertex);
    }

    ObjStatements file_;
    std::size_t faces_read_ = 0;
    ObjStatements::Face face_{};
    std::vector<glm::vec3> positions_;
    std::vector<glm::vec3> normals_;
    std::vector<glm::vec2> uvs_;
    /// Of the faces that meet at a position within a smoothing group.
    std::map<std::pair<std::size_t, int>, glm::vec3> normal_sums_;
    std::vector<std::pair<std::size_t, const glm::vec3*>> smoothed_;
    Model model_;
};

} // namespace

bool Model::is_painted() const {
    return !vertex_colours.empty() || std::ranges::any_of(materials, [](const ModelMaterial& each) {
        return each.colour || !each.texture.empty();
    });
}

Model decode_model(std::span<const std::uint8_t> file) {
    ObjStatements statements;
    wavefront::for_each_statement(
        file, [&statements](const wavefront::Statement& statement) { statements.add(statement); });
    return Builder(std::move(statements)).build();
}

std::vector<std::uint8_t> encode_obj(const Model& model) {
    std::string text;
    // Each line is written once, and then goes by its number.
    using Numbers = std::map<std::string, std::size_t>;
    const auto number = [&text](Numbers& known, const std::string& line) {
        const auto [found, is_new] = known.try_emplace(line, known.size() + 1);
        text += is_new ? line : "";
        return found->second;
    };
    Numbers positions;
    Numbers uvs;
    Numbers normals;
    for (std::size_t first = 0; first < model.vertices.size(); first += 3) {
        std::string face = "f";
        for (const auto& [at, normal, uv] : std::span(model.vertices).subspan(first, 3)) {
            const glm::vec3 place = glm::clamp(at, -wavefront::max_number, wavefront::max_number);
            const glm::vec2 texel = glm::clamp(uv, -wavefront::max_number, wavefront::max_number);
            const auto v =
                number(positions, fmt::format("v {} {} {}\n", place.x, place.y, place.z));
            const auto vt = number(uvs, fmt::format("vt {} {}\n", texel.x, texel.y));
            const auto vn = number(
                normals, fmt::format("vn {:.2f} {:.2f} {:.2f}\n", normal.x, normal.y, normal.z));
            face += fmt::format(" {}/{}/{}", v, vt, vn);
        }
        text += face + '\n';
    }
    return {text.begin(), text.end()};
}

} // namespace raywire
