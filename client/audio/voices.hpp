// What each enemy sounds like.
#pragma once

#include "client/audio/sound_design.hpp"

#include "common/rules/enemies.hpp"

namespace raywire {

SoundDesign voice_of(EnemyKind kind, Cry cry);

} // namespace raywire
