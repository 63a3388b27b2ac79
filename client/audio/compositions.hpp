// The sheet music of each track.
#pragma once

#include "client/audio/notation.hpp"
#include "client/audio/track.hpp"

namespace raywire {

SheetMusic sheet_music_of(Track track);

} // namespace raywire
