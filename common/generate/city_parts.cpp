#include "common/generate/city_parts.hpp"

namespace raywire {

std::vector<int> random_parts(Random& random, int length, int count, int shortest) {
    std::vector<int> parts(count, shortest);
    for (int spare = length - count * shortest; spare > 0; --spare) {
        ++parts[random.from_to(0, count - 1)];
    }
    return parts;
}

void add_model(Draft& draft, std::string_view name, glm::vec2 position, Cell facing) {
    draft.map().meshes.push_back(
        {.model = {Asset::Origin::built_in, std::string(name)},
         .surface = draft.texture(name == "awning" ? "awning-cloth" : "model-paints"),
         .position = {position, 0},
         .rotation_degrees = {0, 0, degrees_of(facing)}});
}

void add_lamp(Draft& draft, glm::vec2 position) {
    add_model(draft, "street-lamp", position, {1, 0});
    draft.map().lights.push_back({.position = {position, 1.45F},
                                  .colour = {1, 0.78F, 0.5F},
                                  .radius = 7,
                                  .intensity = 1.5F,
                                  .night_only = true});
}

} // namespace raywire
