#include "client/view/frames.hpp"

#include "client/view/directions.hpp"

#include <glm/geometric.hpp>

#include <algorithm>
#include <numbers>

namespace raywire {
namespace {

constexpr int standing_row = 0;
constexpr int first_walking_row = 1;
constexpr int walking_rows = 4;
constexpr int firing_row = 6;
constexpr int dying_row = 7;
constexpr Seconds time_to_fall{0.7F};
constexpr float slowest_walk = 0.3F;

int pose_row(const PlayerView& player) {
    if (player.firing) {
        return firing_row;
    }
    if (player.speed < slowest_walk) {
        return standing_row;
    }
    const float cycles = player.walked / (2 * stride);
    return first_walking_row + static_cast<int>(cycles * walking_rows) % walking_rows;
}

const SheetLayout& layout_of(Sheet sheet) {
    return sheet_layouts.at(static_cast<std::size_t>(sheet));
}

} // namespace

FrameId frame_of(Sheet sheet, int column, int row) {
    int first = 0;
    for (std::size_t earlier = 0; earlier < static_cast<std::size_t>(sheet); ++earlier) {
        first += sheet_layouts.at(earlier).columns * sheet_layouts.at(earlier).rows;
    }
    return static_cast<FrameId>(first + row * layout_of(sheet).columns + column);
}

FrameId frame_at(Sheet sheet, float progress, int row) {
    const auto columns = static_cast<float>(layout_of(sheet).columns);
    return frame_of(sheet, static_cast<int>(std::clamp(progress * columns, 0.0F, columns - 1)),
                    row);
}

int facing_column(const Camera& camera, glm::vec2 position, float heading) {
    const glm::vec2 to_camera = camera.position - position;
    const glm::vec2 facing = direction_of(heading);
    const float turned = std::atan2(glm::dot(facing, screen_right(-to_camera, camera.mirrored)),
                                    glm::dot(facing, to_camera));
    return static_cast<int>(std::lround(turned * 4 / std::numbers::pi_v<float>) + 8) % 8;
}

FrameId player_frame(const Camera& camera, const PlayerView& player) {
    if (player.dead_for) {
        return frame_at(Sheet::player, *player.dead_for / time_to_fall, dying_row);
    }
    return frame_of(Sheet::player, facing_column(camera, player.position, player.heading),
                    pose_row(player));
}

} // namespace raywire
