// Any bytes are refused, or give whole, finite triangles, whose materials name only images in the
// map's folder. The same bytes serve as the model's MTL file.
#include "common/media/materials.hpp"
#include "common/text/file_names.hpp"
#include "tests/fuzz/fuzzer.hpp"

#include <glm/common.hpp>
#include <glm/geometric.hpp>

#include <cmath>

using namespace raywire;

int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    const std::vector<std::uint8_t> file(data, data + size);
    auto model = fuzz::accepted([&] { return decode_model(file); });
    if (!model) {
        return 0;
    }
    load_materials(*model, "art/model.obj", [&file](const std::string& name) {
        fuzz::require(name_within_folder(name) == name, "names stay within the folder");
        return name.size() % 4 == 0 ? nullptr : &file;
    });
    fuzz::require(!model->vertices.empty() &&
                      model->vertices.size() == 3 * model->triangle_materials.size(),
                  "triangles are whole");
    for (std::size_t index = 0; index < model->vertices.size(); ++index) {
        const ModelVertex& vertex = model->vertices[index];
        fuzz::require(std::abs(glm::length(vertex.normal) - 1) < 1e-3F, "normals have length 1");
        fuzz::require(std::isfinite(glm::length(vertex.position) + vertex.uv.x + vertex.uv.y),
                      "numbers are finite");
        const glm::vec3 colour = model->colour_of(index).value_or(glm::vec3());
        fuzz::require(colour == glm::clamp(colour, 0.0F, 1.0F), "colours are from 0 to 1");
        const std::string& texture = model->material_of(index).texture;
        fuzz::require(texture.empty() || is_image_file(texture), "textures are images");
    }
    fuzz::require(decode_model(encode_obj(*model)).vertices.size() == model->vertices.size(),
                  "a model can be written for older clients");
    return 0;
}
