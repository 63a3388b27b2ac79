// Which picture of the sprite sheets shows what. docs/art.md has the sheets' layouts.
#pragma once

#include "client/render/scene.hpp"
#include "client/session/world_view.hpp"

#include <array>
#include <string_view>

namespace raywire {

enum class Sheet : std::uint8_t { player, pickups, rocket, explosion, puff, flag };

struct SheetLayout {
    std::string_view name;
    int columns = 1;
    int rows = 1;
    bool masked = false; ///< A second file says where a tint goes. Otherwise, where it is bright.
};

/// In the order of `Sheet`. Frames are numbered through all of them, row by row.
inline constexpr std::array sheet_layouts = {
    SheetLayout{"player", 8, 8, true},
    SheetLayout{"pickups", pickup_kind_count},
    SheetLayout{"rocket", 8},
    SheetLayout{"explosion", 8},
    SheetLayout{"puff", 4},
    SheetLayout{"flag", 8, 2, true},
};

FrameId frame_of(Sheet sheet, int column, int row = 0);

/// The frame of a sheet's row that shows an animation at `progress`; past 1 it stays on the last.
FrameId frame_at(Sheet sheet, float progress, int row = 0);

/// The column that shows something at `position` with `heading`: 0 faces the camera, 2 faces the
/// screen's right, 4 faces away and 6 faces left.
int facing_column(const Camera& camera, glm::vec2 position, float heading);

FrameId player_frame(const Camera& camera, const PlayerView& player);

/// Each kind of enemy has a sheet of its name. Only those of a level's `cast` are loaded, after the
/// others and in the table's order.
constexpr SheetLayout layout_of(EnemyKind kind) {
    return {spec_of(kind).name, 8, 9};
}

/// `cast` has the enemy's kind.
FrameId enemy_frame(const Camera& camera, const EnemyView& enemy, EnemyKinds cast);

/// How far a player walks from one footfall to the next.
constexpr float stride = 1.1F;

} // namespace raywire
