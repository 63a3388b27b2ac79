// Plays music, and sounds at places in the map, through OpenAL.
#pragma once

#include "client/audio/sound_design.hpp"
#include "client/audio/stereo_sample.hpp"
#include "client/audio/track.hpp"

#include <glm/vec2.hpp>

#include <cstdint>
#include <memory>
#include <optional>
#include <span>

namespace raywire {

/// Where the ears are, in the map's coordinates.
struct Listener {
    glm::vec2 position{};
    /// Toward the screen's right, of any length but zero: the camera's plane will do.
    glm::vec2 right{0, 1};
    glm::vec2 forward{-1, 0};
};

enum class AudioSink : std::uint8_t {
    speakers, ///< The default device, if there is one.
    memory,   ///< Time passes only in `Audio::mix`.
};

/// One exists at a time. Without a device, every call does nothing. Playing allocates nothing.
class Audio {
public:
    /// A `Sound` is an index into `designs`.
    explicit Audio(const std::vector<SoundDesign>& designs, AudioSink sink = AudioSink::speakers);
    ~Audio();
    Audio(const Audio&) = delete;
    Audio& operator=(const Audio&) = delete;
    Audio(Audio&&) = delete;
    Audio& operator=(Audio&&) = delete;

    /// From 0, silent, to 1. It applies to the sounds and the music.
    void set_volume(float volume);
    /// From 0 to 1, for the music alone. At 0 none is synthesised.
    void set_music_volume(float volume);
    /// Fades to a track, which then loops, or to silence. Naming the same one again does nothing.
    void set_music(std::optional<Track> track);
    void set_listener(const Listener& listener);
    /// Adds `by` to the place of each sound that is playing, for when the map's origin moves.
    void shift(glm::vec2 by);

    /// Plays on the listener: the player's own sounds, and the menus'.
    void play(Sound sound);
    /// Plays at a place. A sound too far away to hear is dropped. A `muffled` one is heard as
    /// through a wall: fainter, and without its treble.
    void play_at(Sound sound, glm::vec2 position, bool muffled = false);

    /// For the `memory` sink: gives what speakers would have played next.
    void mix(std::span<StereoSample> samples);

private:
    struct Output;
    std::unique_ptr<Output> output_;
};

} // namespace raywire
