#include "client/audio/music_stream.hpp"

#include "client/audio/synthesis.hpp"

#include <al.h>

#include <algorithm>
#include <chrono>
#include <condition_variable>
#include <cstdint>
#include <mutex>

namespace raywire {
namespace {

constexpr std::chrono::milliseconds refill_interval{70};

ALint source_property(ALuint source, ALenum name) {
    ALint value = 0;
    alGetSourcei(source, name, &value);
    return value;
}

std::int16_t to_pcm(float sample) {
    return static_cast<std::int16_t>(std::clamp(sample, -1.0F, 1.0F) * 32767);
}

} // namespace

MusicStream::MusicStream() {
    alGenSources(1, &source_);
    alGenBuffers(static_cast<ALsizei>(buffers_.size()), buffers_.data());
    alSourcei(source_, AL_SOURCE_RELATIVE, AL_TRUE);
}

MusicStream::~MusicStream() {
    thread_ = {};
    alDeleteSources(1, &source_);
    alDeleteBuffers(static_cast<ALsizei>(buffers_.size()), buffers_.data());
}

void MusicStream::set_gain(float gain) {
    // On the source, it is heard at once and not a queue's length later.
    if (gain_.exchange(gain) != gain) {
        alSourcef(source_, AL_GAIN, gain);
    }
}

void MusicStream::refill() {
    if (gain_ == 0) {
        if (!fader_.is_silent()) {
            alSourceStop(source_);
            fader_ = {};
        }
        return;
    }
    // Read first: a source that ran dry later would replay the buffers not yet unqueued.
    const bool was_playing = source_property(source_, AL_SOURCE_STATE) == AL_PLAYING;
    for (ALint played = source_property(source_, AL_BUFFERS_PROCESSED); played > 0; --played) {
        ALuint buffer = 0;
        alSourceUnqueueBuffers(source_, 1, &buffer);
    }
    const std::optional<Track> track = track_;
    auto queued = static_cast<std::size_t>(source_property(source_, AL_BUFFERS_QUEUED));
    for (; queued < buffers_.size() && (track || !fader_.is_silent()); ++queued) {
        queue_next_buffer(track);
    }
    if (!was_playing && queued > 0) {
        alSourcePlay(source_);
    }
}

void MusicStream::refill_in_background() {
    thread_ = std::jthread([this](const std::stop_token& stop) {
        std::mutex mutex;
        std::unique_lock lock(mutex);
        std::condition_variable_any alarm;
        while (
            !alarm.wait_for(lock, stop, refill_interval, [&] { return stop.stop_requested(); })) {
            refill();
        }
    });
}

void MusicStream::queue_next_buffer(std::optional<Track> track) {
    std::array<std::int16_t, 2 * buffer_length> pcm{};
    std::array<StereoSample, music_block_size> block;
    for (std::size_t filled = 0; filled < pcm.size();) {
        fader_.render(block, track);
        for (const StereoSample& sample : block) {
            pcm[filled++] = to_pcm(sample.left);
            pcm[filled++] = to_pcm(sample.right);
        }
    }
    const ALuint buffer = buffers_.at(next_buffer_++ % buffers_.size());
    alBufferData(buffer, AL_FORMAT_STEREO16, pcm.data(), sizeof(pcm), sample_rate);
    alSourceQueueBuffers(source_, 1, &buffer);
}

} // namespace raywire
