#include "client/view/colours.hpp"

#include <glm/common.hpp>

namespace raywire {

Colour colour_of(Team team) {
    switch (team) {
    case Team::red:
        return {0.84F, 0.11F, 0.09F};
    case Team::blue:
        return {0.55F, 0.83F, 1.0F};
    case Team::none:
        break;
    }
    return {1, 1, 1};
}

std::string_view emblem_of(Team team) {
    return team == Team::red ? "▲" : team == Team::blue ? "●" : "";
}

Colour colour_of(const PlayerTag& player) {
    if (player.team != Team::none) {
        return colour_of(player.team);
    }
    // Steps of the golden ratio round the colour wheel keep any number of hues far apart.
    const float hue = glm::fract(0.07F + static_cast<float>(player.colour) * 0.618034F);
    const Colour ramps = glm::abs(glm::fract(hue + Colour(1, 2.0F / 3, 1.0F / 3)) * 6.0F - 3.0F);
    constexpr float saturation = 0.78F;
    return glm::mix(Colour(1), glm::clamp(ramps - 1.0F, 0.0F, 1.0F), saturation);
}

} // namespace raywire
