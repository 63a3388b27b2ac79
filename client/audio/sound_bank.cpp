#include "client/audio/sound_bank.hpp"

#include <al.h>
#include <alc.h>
#include <efx.h>

#include <array>

namespace raywire {
namespace {

/// A sound is at its loudest within this part of its range, and as much fainter at the end of it.
constexpr float full_volume_share = 1.0F / 12;

constexpr std::array pitch_strays = {0.0F, 0.7F, -0.5F, 0.3F, -1.0F, 1.0F, -0.2F};

} // namespace

SoundBank::SoundBank(const SoundDesign& design)
    : sources_(static_cast<std::size_t>(design.voices)), range_(design.range),
      pitch_variation_(design.pitch_variation) {
    const auto samples = synthesise(design.patch);
    alGenBuffers(1, &buffer_);
    alBufferData(buffer_, AL_FORMAT_MONO16, samples.data(),
                 static_cast<ALsizei>(samples.size() * sizeof(samples[0])), sample_rate);
    alGenSources(design.voices, sources_.data());
    for (const ALuint source : sources_) {
        alSourcei(source, AL_BUFFER, static_cast<ALint>(buffer_));
        alSourcef(source, AL_REFERENCE_DISTANCE, range_ * full_volume_share);
    }
}

SoundBank::~SoundBank() {
    alDeleteSources(static_cast<ALsizei>(sources_.size()), sources_.data());
    alDeleteBuffers(1, &buffer_);
}

void SoundBank::play(std::optional<glm::vec2> position, unsigned filter) {
    const ALuint source = sources_[plays_ % sources_.size()];
    const glm::vec2 place = position.value_or(glm::vec2{});
    alSourceStop(source);
    alSourcei(source, AL_SOURCE_RELATIVE, position ? AL_FALSE : AL_TRUE);
    alSourcei(source, AL_DIRECT_FILTER, static_cast<ALint>(filter));
    alSource3f(source, AL_POSITION, place.x, place.y, 0);
    alSourcef(source, AL_PITCH,
              1 + pitch_variation_ * pitch_strays.at(plays_ % pitch_strays.size()));
    alSourcePlay(source);
    ++plays_;
}

void SoundBank::shift(glm::vec2 by) {
    for (const ALuint source : sources_) {
        ALint is_on_listener = AL_FALSE;
        alGetSourcei(source, AL_SOURCE_RELATIVE, &is_on_listener);
        if (is_on_listener == AL_FALSE) {
            std::array<float, 3> place{};
            alGetSourcefv(source, AL_POSITION, place.data());
            alSource3f(source, AL_POSITION, place[0] + by.x, place[1] + by.y, 0);
        }
    }
}

} // namespace raywire
