// Streams the music to OpenAL through a short queue of buffers.
#pragma once

#include "client/audio/cross_fader.hpp"

#include <array>
#include <atomic>
#include <cstddef>
#include <optional>
#include <thread>

namespace raywire {

/// `set_track` and `set_gain` may be called while another thread refills the queue.
class MusicStream {
public:
    static constexpr std::size_t buffer_length = 48 * music_block_size; ///< 70 ms.

    /// Needs a current context for as long as it lives.
    MusicStream();
    ~MusicStream();
    MusicStream(const MusicStream&) = delete;
    MusicStream& operator=(const MusicStream&) = delete;
    MusicStream(MusicStream&&) = delete;
    MusicStream& operator=(MusicStream&&) = delete;

    void set_track(std::optional<Track> track) { track_ = track; }
    void set_gain(float gain);

    /// Synthesises as much as has been played since the last call.
    void refill();
    /// From now on a thread of its own calls `refill`, and nobody else may.
    void refill_in_background();

private:
    void queue_next_buffer(std::optional<Track> track);

    unsigned source_ = 0;
    std::array<unsigned, 6> buffers_{};
    std::size_t next_buffer_ = 0;
    CrossFader fader_;
    std::atomic<std::optional<Track>> track_{std::nullopt};
    std::atomic<float> gain_ = 1;
    std::jthread thread_;
};

} // namespace raywire
