#include "client/view/frames.hpp"

#include "client/view/directions.hpp"

#include <glm/geometric.hpp>

#include <algorithm>
#include <numbers>
#include <span>

namespace raywire {
namespace {

constexpr int standing_row = 0;
constexpr int first_walking_row = 1;
constexpr int walking_rows = 4;
constexpr int winding_up_row = 5;
constexpr int firing_row = 6;
constexpr int dying_row = 7;
constexpr int flinching_row = 8;
constexpr Seconds time_to_fall{0.7F};
constexpr float slowest_walk = 0.3F;

int gait_row(float speed, float walked) {
    if (speed < slowest_walk) {
        return standing_row;
    }
    const float cycles = walked / (2 * stride);
    return first_walking_row + static_cast<int>(cycles * walking_rows) % walking_rows;
}

int pose_row(const EnemyView& enemy) {
    switch (enemy.activity) {
    case Activity::winding_up:
        return winding_up_row;
    case Activity::striking:
        return firing_row;
    case Activity::flinching:
        return flinching_row;
    case Activity::dead:
        return dying_row;
    case Activity::waiting:
    case Activity::hunting:
        break;
    }
    // Their steps are shorter than a player's.
    const int row = gait_row(enemy.speed, 1.5F * enemy.walked);
    // To stand is to be a statue, for one that lies in wait.
    return enemy.activity == Activity::hunting && spec_of(enemy.kind).lies_in_wait
               ? std::max(row, first_walking_row)
               : row;
}

int frames_in(const SheetLayout& layout) {
    return layout.columns * layout.rows;
}

int frames_in_sheets(std::size_t count) {
    int frames = 0;
    for (const SheetLayout& layout : std::span(sheet_layouts).first(count)) {
        frames += frames_in(layout);
    }
    return frames;
}

int column_at(const SheetLayout& layout, float progress) {
    const auto columns = static_cast<float>(layout.columns);
    return static_cast<int>(std::clamp(progress * columns, 0.0F, columns - 1));
}

const SheetLayout& layout_of(Sheet sheet) {
    return sheet_layouts.at(static_cast<std::size_t>(sheet));
}

} // namespace

FrameId frame_of(Sheet sheet, int column, int row) {
    return static_cast<FrameId>(frames_in_sheets(static_cast<std::size_t>(sheet)) +
                                row * layout_of(sheet).columns + column);
}

FrameId frame_at(Sheet sheet, float progress, int row) {
    return frame_of(sheet, column_at(layout_of(sheet), progress), row);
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
                    player.firing ? firing_row : gait_row(player.speed, player.walked));
}

FrameId enemy_frame(const Camera& camera, const EnemyView& enemy, EnemyKinds cast) {
    const SheetLayout layout = layout_of(enemy.kind);
    const auto earlier_sheets =
        static_cast<int>((cast << (cast.size() - static_cast<std::size_t>(enemy.kind))).count());
    // A statue among the map's sprites faces the viewer too.
    const bool is_statue = enemy.activity == Activity::waiting && spec_of(enemy.kind).lies_in_wait;
    const int column = enemy.activity == Activity::dead
                           ? column_at(layout, enemy.dead_for / time_to_fall)
                       : is_statue ? 0
                                   : facing_column(camera, enemy.position, enemy.heading);
    return static_cast<FrameId>(frames_in_sheets(sheet_layouts.size()) +
                                earlier_sheets * frames_in(layout) +
                                pose_row(enemy) * layout.columns + column);
}

} // namespace raywire
