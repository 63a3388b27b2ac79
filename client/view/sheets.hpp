// Reads the game's own pictures from its data folder.
#pragma once

#include "client/render/sprite_frame.hpp"
#include "common/rules/enemies.hpp"

#include <string>
#include <vector>

namespace raywire {

/// assets/`name`.png.
Image load_asset(const std::string& name);

/// Every frame of every sheet, so that a `FrameId` from `frame_of` is an index into them.
std::vector<SpriteFrame> load_sprite_frames(EnemyKinds cast = {});

} // namespace raywire
