// The OpenAL objects of one sound.
#pragma once

#include "client/audio/sound_design.hpp"

#include <glm/vec2.hpp>

#include <cstddef>
#include <optional>
#include <vector>

namespace raywire {

/// A buffer, and sources that stay attached to it, since attaching one makes OpenAL allocate.
/// Because each sound has its own, a crowd's steps never cut off an explosion.
class SoundBank {
public:
    /// Needs a current context for as long as it lives.
    explicit SoundBank(const SoundDesign& design);
    ~SoundBank();
    SoundBank(const SoundBank&) = delete;
    SoundBank& operator=(const SoundBank&) = delete;
    SoundBank(SoundBank&&) = delete;
    SoundBank& operator=(SoundBank&&) = delete;

    float range() const { return range_; }

    /// Without a position, it plays on the listener. `filter` is OpenAL's name for one, or 0.
    void play(std::optional<glm::vec2> position, unsigned filter);
    /// Moves those that have a position.
    void shift(glm::vec2 by);

private:
    unsigned buffer_ = 0;
    std::vector<unsigned> sources_;
    std::size_t plays_ = 0;
    float range_;
    float pitch_variation_;
};

} // namespace raywire
