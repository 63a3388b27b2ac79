// Any bytes are refused, or give whole, finite triangles.
#include "common/media/model.hpp"
#include "tests/fuzz/fuzzer.hpp"

#include <glm/geometric.hpp>

#include <cmath>

using namespace raywire;

int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    if (const auto model = fuzz::accepted([&] { return decode_model({data, size}); })) {
        fuzz::require(!model->vertices.empty() && model->vertices.size() % 3 == 0,
                      "triangles are whole");
        for (const ModelVertex& vertex : model->vertices) {

            fuzz::require(std::abs(glm::length(vertex.normal) - 1) < 1e-3F,
                          "normals have length 1");
            fuzz::require(std::isfinite(glm::length(vertex.position) + vertex.uv.x + vertex.uv.y),
                          "numbers are finite");
        }
    }
    return 0;
}
