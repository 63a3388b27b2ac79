// What each sound is made of, and how it carries.
#pragma once

#include "client/audio/sound.hpp"
#include "client/audio/synthesis.hpp"

namespace raywire {

struct SoundDesign {
    Patch patch;
    float range = 16;     ///< In cells. From farther away it is not played.
    int voices = 3;       ///< How many can sound at once; one more cuts the oldest short.
    float pitch_play = 0; ///< How far the pitch strays from one time to the next, as a fraction.
};

SoundDesign design_of(Sound sound);

} // namespace raywire
