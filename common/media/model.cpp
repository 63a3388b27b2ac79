#include "common/media/model.hpp"

#include "common/media/polygon.hpp"

#include <fmt/core.h>
#include <glm/geometric.hpp>
#include <tiny_obj_loader.h>

#include <algorithm>
#include <charconv>
#include <cmath>
#include <sstream>
#include <stdexcept>

namespace raywire {
namespace {

constexpr float max_coordinate = 1e6F;
constexpr std::size_t max_face_corners = 256;

[[noreturn]] void fail(std::string_view before, std::string_view cause) {
    throw std::runtime_error(
        fmt::format("line {}: {}", 1 + std::ranges::count(before, '\n'), cause));
}

std::string_view take_word(std::string_view& line) {
    line.remove_prefix(std::min(line.find_first_not_of(" \t"), line.size()));
    const std::string_view word = line.substr(0, line.find_first_of(" \t"));
    line.remove_prefix(word.size());
    return word;
}

bool is_coordinate(std::string_view word) {
    word.remove_prefix(word.starts_with('+') ? 1 : 0);
    double value = 0;
    const auto [end, error] = std::from_chars(word.data(), word.data() + word.size(), value);
    return error == std::errc{} && end == word.data() + word.size() &&
           std::abs(value) <= max_coordinate;
}

/// tinyobjloader reads whatever is not a number as 0, so that "1,5" would silently be wrong.
void check_numbers(std::string_view text) {
    for (std::size_t start = 0; start < text.size();) {
        const std::size_t end = std::min(text.find_first_of("\r\n", start), text.size());
        std::string_view line = text.substr(start, end - start);
        const std::string_view keyword = take_word(line);
        const int count = keyword == "v" || keyword == "vn" ? 3 : int{keyword == "vt"};
        for (int index = 0; index < count; ++index) {
            if (!is_coordinate(take_word(line))) {
                fail(text.substr(0, start),
                     fmt::format("`{}` needs {} numbers, each from -{} to {}", keyword,
                                 count == 3 ? 3 : 2, max_coordinate, max_coordinate));
            }
        }
        start = end + 1;
    }
}

/// Gathers what tinyobjloader reports, and checks the indices that it does not.
class Builder {
public:
    explicit Builder(std::string_view text) : text_(text), stream_(std::string(text)) {}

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
        tinyobj::LoadObjWithCallback(stream_, callbacks, this);
        if (model_.vertices.empty()) {
            throw std::runtime_error("it is not an OBJ model with at least one face");
        }
        return std::move(model_);
    }

private:
    [[noreturn]] void fail_here(std::string_view cause) {
        // The stream stands just past the line, or at the end.
        const std::streamoff next = stream_.tellg();
        fail(next > 0 ? text_.substr(0, next - 1) : text_, cause);
    }

    /// OBJ indices count from 1, or back from the latest if negative.
    template <typename Vector>
    Vector look_up(const std::vector<Vector>& list, std::int64_t index, std::string_view what) {
        if (index == 0 || std::abs(index) > std::ssize(list)) {
            fail_here(fmt::format("the face uses {} {}, but {} come before it", what, index,
                                  list.size()));
        }
        const Vector value = list[index > 0 ? index - 1 : std::ssize(list) + index];
        if (!(glm::length(value) <= 2 * max_coordinate)) {
            fail_here(fmt::format("{} {} is out of range", what, index));
        }
        return value;
    }

    void add_face(std::span<const tinyobj::index_t> corners) {
        if (corners.size() < 3 || corners.size() > max_face_corners) {
            fail_here(fmt::format("a face needs 3 to {} corners, and this has {}", max_face_corners,
                                  corners.size()));
        }
        if (model_.vertices.size() / 3 + corners.size() - 2 > max_model_triangles) {
            fail_here(fmt::format("the model has more than {} triangles; simplify it",
                                  max_model_triangles));
        }
        std::vector<glm::vec3> outline;
        for (const tinyobj::index_t& corner : corners) {
            outline.push_back(look_up(positions_, corner.vertex_index, "vertex"));
        }
        const glm::vec3 face_normal = polygon_normal(outline);
        for (const std::size_t index : triangulate(outline)) {
            const tinyobj::index_t& corner = corners[index];
            ModelVertex vertex{outline[index], face_normal};
            if (corner.normal_index != 0) {
                const glm::vec3 normal = look_up(normals_, corner.normal_index, "normal");
                vertex.normal = glm::length(normal) > 1e-6F ? glm::normalize(normal) : face_normal;
            }
            if (corner.texcoord_index != 0) {
                vertex.uv = look_up(uvs_, corner.texcoord_index, "texture coordinate");
            }
            model_.vertices.push_back(vertex);
        }
    }

    std::string_view text_;
    std::istringstream stream_;
    std::vector<glm::vec3> positions_;
    std::vector<glm::vec3> normals_;
    std::vector<glm::vec2> uvs_;
    Model model_;
};

} // namespace

Model decode_model(std::span<const std::uint8_t> file) {
    std::string_view text(reinterpret_cast<const char*>(file.data()), file.size());
    if (text.starts_with("\xEF\xBB\xBF")) {
        text.remove_prefix(3);
    }
    if (text.find('\0') != std::string_view::npos) {
        throw std::runtime_error(
            "it is not an OBJ model in plain text; export it as OBJ, in UTF-8");
    }
    check_numbers(text);
    return Builder(text).build();
}

} // namespace raywire
