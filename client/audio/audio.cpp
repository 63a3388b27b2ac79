#include "client/audio/audio.hpp"

#include "client/audio/music_stream.hpp"
#include "client/audio/sound_bank.hpp"
#include "platform/console.hpp"

#define AL_ALEXT_PROTOTYPES
#include <al.h>
#include <alc.h>
#include <alext.h>
#include <efx.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <deque>

namespace raywire {
namespace {

struct Closer {
    void operator()(ALCdevice* device) const { alcCloseDevice(device); }
    void operator()(ALCcontext* context) const {
        alcMakeContextCurrent(nullptr);
        alcDestroyContext(context);
    }
};

/// A low-pass filter from OpenAL's effects extension, which OpenAL Soft always has.
class OcclusionFilter {
public:
    OcclusionFilter() {
        alGenFilters(1, &name_);
        alFilteri(name_, AL_FILTER_TYPE, AL_FILTER_LOWPASS);
        alFilterf(name_, AL_LOWPASS_GAIN, 0.55F);
        alFilterf(name_, AL_LOWPASS_GAINHF, 0.03F);
    }
    OcclusionFilter(const OcclusionFilter&) = delete;
    OcclusionFilter& operator=(const OcclusionFilter&) = delete;
    ~OcclusionFilter() { alDeleteFilters(1, &name_); }

    ALuint name() const { return name_; }

private:
    ALuint name_ = AL_FILTER_NULL;
};

std::vector<ALCint> context_attributes(const std::vector<SoundDesign>& designs, AudioSink sink) {
    // Unless it is asked for more, OpenAL allows 256 sources.
    ALCint sources = 0;
    for (const SoundDesign& design : designs) {
        sources += design.voices;
    }
    std::vector<ALCint> attributes = {ALC_MONO_SOURCES, sources, ALC_STEREO_SOURCES, 1};
    if (sink == AudioSink::memory) {
        attributes.insert(attributes.end(),
                          {ALC_FORMAT_CHANNELS_SOFT, ALC_STEREO_SOFT, ALC_FORMAT_TYPE_SOFT,
                           ALC_FLOAT_SOFT, ALC_FREQUENCY, sample_rate});
    }
    attributes.push_back(0);
    return attributes;
}

/// The square is nearer to how loud a slider's position is expected to be.
float gain_of(float volume) {
    const float level = std::clamp(volume, 0.0F, 1.0F);
    return level * level;
}

} // namespace

struct Audio::Output {
    std::unique_ptr<ALCdevice, Closer> device;
    std::unique_ptr<ALCcontext, Closer> context;
    std::optional<OcclusionFilter> through_wall;
    std::deque<SoundBank> banks; ///< By `Sound`.
    std::unique_ptr<MusicStream> music;
    glm::vec2 ears{};

    /// Nothing where there is no device.
    static std::unique_ptr<Output> open(const std::vector<SoundDesign>& designs, AudioSink sink) {
        // ALSA, JACK and OpenAL itself each complain at length about a missing device.
        const MutedStderr muted;
        const bool in_memory = sink == AudioSink::memory;
        auto output = std::make_unique<Output>();
        output->device.reset(in_memory ? alcLoopbackOpenDeviceSOFT(nullptr)
                                       : alcOpenDevice(nullptr));
        if (!output->device) {
            return nullptr;
        }
        output->context.reset(
            alcCreateContext(output->device.get(), context_attributes(designs, sink).data()));
        if (!output->context || alcMakeContextCurrent(output->context.get()) == ALC_FALSE) {
            return nullptr;
        }
        return output;
    }

    SoundBank& bank(Sound sound) { return banks.at(static_cast<std::size_t>(sound)); }
};

Audio::Audio(const std::vector<SoundDesign>& designs, AudioSink sink)
    : output_(Output::open(designs, sink)) {
    if (!output_) {
        return;
    }
    for (const SoundDesign& design : designs) {
        output_->banks.emplace_back(design);
    }
    output_->through_wall.emplace();
    set_listener({});
    output_->music = std::make_unique<MusicStream>();
    if (sink == AudioSink::speakers) {
        output_->music->refill_in_background();
    }
}

Audio::~Audio() = default;

void Audio::set_volume(float volume) {
    if (output_) {
        alListenerf(AL_GAIN, gain_of(volume));
    }
}

void Audio::set_music_volume(float volume) {
    if (output_) {
        output_->music->set_gain(gain_of(volume));
    }
}

void Audio::set_music(std::optional<Track> track) {
    if (output_) {
        output_->music->set_track(track);
    }
}

void Audio::set_listener(const Listener& listener) {
    if (!output_) {
        return;
    }
    // OpenAL's right is forward x up, so a map that is shown in a mirror is heard upside down.
    const glm::vec2 forward = listener.forward;
    const float up = forward.y * listener.right.x - forward.x * listener.right.y < 0 ? -1.0F : 1.0F;
    const std::array orientation = {forward.x, forward.y, 0.0F, 0.0F, 0.0F, up};
    alListenerfv(AL_ORIENTATION, orientation.data());
    alListener3f(AL_POSITION, listener.position.x, listener.position.y, 0);
    output_->ears = listener.position;
}

void Audio::shift(glm::vec2 by) {
    if (output_ && by != glm::vec2(0)) {
        for (SoundBank& bank : output_->banks) {
            bank.shift(by);
        }
    }
}

void Audio::play(Sound sound) {
    if (output_) {
        output_->bank(sound).play(std::nullopt, AL_FILTER_NULL);
    }
}

void Audio::play_at(Sound sound, glm::vec2 position, bool muffled) {
    if (!output_) {
        return;
    }
    SoundBank& bank = output_->bank(sound);
    const glm::vec2 offset = position - output_->ears;
    if (std::hypot(offset.x, offset.y) <= bank.range()) {
        bank.play(position, muffled ? output_->through_wall->name() : AL_FILTER_NULL);
    }
}

void Audio::mix(std::span<StereoSample> samples) {
    while (output_ && !samples.empty()) {
        output_->music->refill();
        const std::size_t count = std::min(samples.size(), MusicStream::buffer_length);
        alcRenderSamplesSOFT(output_->device.get(), samples.data(), static_cast<ALCsizei>(count));
        samples = samples.subspan(count);
    }
}

} // namespace raywire
