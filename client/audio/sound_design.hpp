// What each sound is made of, and how it carries.
#pragma once

#include "client/audio/sound.hpp"
#include "client/audio/synthesis.hpp"

namespace raywire {

struct SoundDesign {
    Patch patch;
    float range = 16; ///< In cells. From farther away it is not played.
    int voices = 3;   ///< How many can sound at once; one more cuts the oldest short.
    /// How far the pitch strays from one time to the next, as a fraction.
    float pitch_variation = 0;
};

/// For the sounds that `Sound` names: one of them, and all in their order.
SoundDesign design_of(Sound sound);
std::vector<SoundDesign> fixed_sound_designs();

} // namespace raywire
