// Decides what is heard, and from where.
#pragma once

#include "client/audio/sound.hpp"
#include "client/audio/track.hpp"
#include "client/session/world_view.hpp"

#include <span>
#include <vector>

namespace raywire {

struct Cue {
    Sound sound{};
    std::optional<glm::vec2> position; ///< None: the player's own sound.
    bool muffled = false;
    bool operator==(const Cue&) const = default;
};

/// For a view that has a map.
Track track_for(const WorldView& view);

class SoundCues {
public:
    SoundCues();

    /// Call once after each update of the game. The result is valid until the next call.
    std::span<const Cue> observe(const WorldView& view);

private:
    /// Whether a foot of `player` has come down since the last call.
    bool stepped(PlayerId player, float walked, float speed);

    std::vector<Cue> cues_;
    std::vector<int> strides_; ///< By player: how many they had taken.
    bool was_reloading_ = false;
};

} // namespace raywire
