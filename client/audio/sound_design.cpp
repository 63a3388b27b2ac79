#include "client/audio/sound_design.hpp"

#include <initializer_list>

namespace raywire {
namespace {

using enum Timbre;

/// Chimes one after another, `gap` seconds apart.
Patch melody(std::initializer_list<float> notes, float gap, float ring, float peak) {
    Patch patch{.layers = {}, .peak = peak, .drive = 0.3F, .echo = 0.3F};
    float start = 0;
    for (const float hertz : notes) {
        patch.layers.push_back({chime, start, ring, 1, hertz, hertz, 0.004F});
        start += gap;
    }
    return patch;
}

} // namespace

// A layer reads: timbre, start, length, gain, first and last frequency, attack, hold, flutter.
// clang-format off
SoundDesign design_of(Sound sound) {
    switch (sound) {
    case Sound::explosion:
        return {.patch = {.layers = {{rumble, 0,     0.25F, 1.0F, 5000, 500},
                                     {rumble, 0,     1.50F, 1.5F,  900,  45},
                                     {tone,   0,     0.70F, 1.3F,   95,  26},
                                     {hiss,   0.12F, 0.90F, 0.1F, 2600, 900, 0.1F}},
                          .peak = 0.9F, .drive = 2.5F, .echo = 0.6F},
                .range = 64, .voices = 6, .pitch_variation = 0.08F};
    case Sound::step:
        return {.patch = {.layers = {{tone,   0,     0.08F, 0.8F,   130,   60, 0.003F},
                                     {rumble, 0,     0.07F, 0.7F,  1000,  300, 0.002F},
                                     {hiss,   0.03F, 0.06F, 0.15F, 2200, 1400, 0.008F}},
                          .peak = 0.2F, .drive = 1, .echo = 0.15F},
                .range = 14, .voices = 12, .pitch_variation = 0.14F};
    case Sound::door_open:
        return {.patch = {.layers = {{hiss,   0,     0.05F, 0.7F, 1700, 1300},
                                     {tone,   0,     0.09F, 0.5F,  170,  110},
                                     {rumble, 0.03F, 0.85F, 1.0F,  200,  520, 0.25F},
                                     {voice,  0.03F, 0.80F, 0.5F,   52,   84, 0.25F}},
                          .peak = 0.4F, .drive = 1, .echo = 0.3F},
                .range = 20, .voices = 4, .pitch_variation = 0.04F};
    case Sound::door_close:
        return {.patch = {.layers = {{rumble, 0,     0.70F, 0.9F,  480, 190, 0.25F},
                                     {voice,  0,     0.65F, 0.45F,  80,  50, 0.25F},
                                     {tone,   0.42F, 0.22F, 1.1F,  105,  48},
                                     {rumble, 0.42F, 0.12F, 0.7F, 1500, 250}},
                          .peak = 0.45F, .drive = 1, .echo = 0.4F},
                .range = 20, .voices = 4, .pitch_variation = 0.04F};
    case Sound::pickup_health:
        return {.patch = melody({523, 659, 784}, 0.06F, 0.3F, 0.35F)};
    case Sound::pickup_ammo:
        return {.patch = {.layers = {{hiss,  0,     0.05F, 0.8F, 2600, 2000},
                                     {chime, 0,     0.07F, 0.3F, 1870, 1850},
                                     {hiss,  0.08F, 0.06F, 1.0F, 1700, 1200},
                                     {chime, 0.08F, 0.14F, 0.4F, 2490, 2470}},
                          .peak = 0.35F}};
    case Sound::pickup_weapon:
        return {.patch = {.layers = {{hiss,  0,     0.09F, 0.8F,  900, 1800, 0.01F},
                                     {hiss,  0.13F, 0.07F, 1.0F, 2300, 1100},
                                     {tone,  0.13F, 0.10F, 0.8F,  190,   90},
                                     {chime, 0.16F, 0.40F, 0.4F,  392,  392, 0.004F},
                                     {chime, 0.24F, 0.45F, 0.4F,  587,  587, 0.004F}},
                          .peak = 0.45F, .drive = 1, .echo = 0.2F}};
    case Sound::hit_confirm:
        return {.patch = {.layers = {{chime, 0, 0.09F, 1.0F, 1480, 1400},
                                     {hiss,  0, 0.02F, 0.4F, 4500, 4000}},
                          .peak = 0.35F}};
    case Sound::hurt:
        return {.patch = {.layers = {{rumble, 0,     0.09F, 0.8F, 1300, 200},
                                     {tone,   0,     0.12F, 0.9F,  120,  55},
                                     {voice,  0.01F, 0.28F, 1.2F,  175, 105, 0.02F}},
                          .peak = 0.55F, .drive = 1.6F},
                .range = 20, .voices = 4, .pitch_variation = 0.1F};
    case Sound::death:
        return {.patch = {.layers = {{voice,  0,     0.85F, 1.2F, 210,  52, 0.02F},
                                     {voice,  0,     0.80F, 0.5F, 216,  55, 0.02F},
                                     {rumble, 0.48F, 0.22F, 0.9F, 900, 120},
                                     {tone,   0.48F, 0.20F, 0.9F,  95,  42}},
                          .peak = 0.6F, .drive = 1.5F, .echo = 0.35F},
                .range = 28, .voices = 4, .pitch_variation = 0.06F};
    case Sound::respawn:
        return {.patch = {.layers = {{chime, 0, 0.7F, 0.7F, 220, 1320, 0.2F},
                                     {tone,  0, 0.7F, 0.5F, 332, 1990, 0.2F},
                                     {hiss,  0, 0.6F, 0.3F, 700, 6000, 0.2F}},
                          .peak = 0.35F, .drive = 0.5F, .echo = 0.5F}};
    case Sound::empty_click:
        return {.patch = {.layers = {{hiss, 0,      0.02F, 1.0F, 3000, 2400},
                                     {hiss, 0.045F, 0.03F, 0.6F, 1500, 1200}},
                          .peak = 0.3F}};
    case Sound::chat:
        return {.patch = melody({880, 1175}, 0.07F, 0.16F, 0.22F)};
    case Sound::menu_click:
        return {.patch = {.layers = {{tone, 0, 0.05F, 1.0F,  820,  560},
                                     {hiss, 0, 0.01F, 0.2F, 3500, 3000}},
                          .peak = 0.22F}};
    case Sound::flag_taken:
        return {.patch = melody({587, 740, 880, 1175}, 0.07F, 0.35F, 0.45F)};
    case Sound::flag_lost: // Two whoops of a siren.
        return {.patch = {.layers = {{voice, 0,     0.45F, 1.0F, 380, 760, 0.15F},
                                     {tone,  0,     0.45F, 0.6F, 380, 760, 0.15F},
                                     {voice, 0.36F, 0.55F, 1.0F, 380, 820, 0.15F},
                                     {tone,  0.36F, 0.55F, 0.6F, 380, 820, 0.15F}},
                          .peak = 0.5F, .drive = 1.2F, .echo = 0.5F}};
    case Sound::flag_dropped: // A pole that falls, and bounces.
        return {.patch = {.layers = {{chime, 0,     0.22F, 1.0F,  640,  600},
                                     {hiss,  0,     0.04F, 0.6F, 2400, 1500},
                                     {chime, 0.15F, 0.18F, 0.6F,  480,  460},
                                     {chime, 0.26F, 0.30F, 0.4F,  430,  420}},
                          .peak = 0.4F, .echo = 0.4F}};
    case Sound::flag_returned:
        return {.patch = melody({784, 587, 784}, 0.09F, 0.4F, 0.4F)};
    case Sound::capture_won:
        return {.patch = melody({523, 523, 659, 784, 1047, 1319}, 0.09F, 0.7F, 0.55F)};
    case Sound::capture_lost:
        return {.patch = melody({440, 415, 349, 262}, 0.17F, 0.7F, 0.5F)};
    case Sound::pickup_key: // Keys jingle on a ring.
        return {.patch = {.layers = {{chime, 0,     0.10F, 0.5F, 2960, 2940},
                                     {hiss,  0,     0.16F, 0.3F, 6000, 5000, 0.001F, 0, 28},
                                     {chime, 0.05F, 0.12F, 0.5F, 3730, 3700},
                                     {chime, 0.12F, 0.30F, 0.8F,  988,  988, 0.004F},
                                     {chime, 0.21F, 0.45F, 0.8F, 1480, 1480, 0.004F}},
                          .peak = 0.4F, .drive = 0.5F, .echo = 0.3F}, .voices = 2};
    case Sound::pickup_treasure:
        return {.patch = melody({1568, 2093, 1760, 2637}, 0.04F, 0.22F, 0.3F)};
    case Sound::door_locked: // The handle rattles against the bolt.
        return {.patch = {.layers = {{hiss,  0,     0.14F, 0.9F, 1900, 1500, 0.001F, 0.05F, 30},
                                     {tone,  0,     0.08F, 0.7F,  190,  130},
                                     {hiss,  0.18F, 0.18F, 1.0F, 1700, 1300, 0.001F, 0.07F, 30},
                                     {tone,  0.18F, 0.09F, 0.8F,  170,  115},
                                     {chime, 0.18F, 0.12F, 0.2F,  830,  810}},
                          .peak = 0.42F, .drive = 1.3F, .echo = 0.2F},
                .voices = 2, .pitch_variation = 0.04F};
    case Sound::secret_found:
        return {.patch = melody({698, 1047, 988, 1319, 1760}, 0.1F, 0.5F, 0.42F), .voices = 2};
    case Sound::wall_slides:
        return {.patch = {.layers = {{rumble, 0,     1.50F, 1.0F,  240, 190, 0.12F, 1.2F},
                                     {hiss,   0,     1.45F, 0.3F,  850, 640, 0.15F, 1.1F, 17},
                                     {voice,  0,     1.45F, 0.4F,   47,  41, 0.12F, 1.1F, 7},
                                     {tone,   1.32F, 0.20F, 1.1F,   90,  44}},
                          .peak = 0.5F, .drive = 1.3F, .echo = 0.35F},
                .range = 24, .voices = 2};
    case Sound::knock:
        return {.patch = {.layers = {{tone,   0, 0.09F, 1.0F, 165, 105, 0.003F},
                                     {rumble, 0, 0.05F, 0.5F, 600, 250, 0.002F}},
                          .peak = 0.22F},
                .voices = 2, .pitch_variation = 0.06F};
    case Sound::level_done: // A fanfare that climbs to a chord of D major.
        return {.patch = {.layers = {{voice, 0,     0.22F, 1.0F, 294, 294, 0.015F, 0.12F},
                                     {voice, 0.21F, 0.11F, 1.0F, 440, 440, 0.015F, 0.04F},
                                     {voice, 0.32F, 0.22F, 1.0F, 392, 392, 0.015F, 0.12F},
                                     {voice, 0.53F, 0.11F, 1.0F, 523, 523, 0.015F, 0.04F},
                                     {voice, 0.64F, 0.95F, 0.9F, 587, 587, 0.02F,  0.4F},
                                     {voice, 0.64F, 0.95F, 0.5F, 370, 370, 0.03F,  0.4F},
                                     {voice, 0.64F, 0.95F, 0.5F, 220, 220, 0.03F,  0.4F},
                                     {tone,  0.64F, 0.50F, 0.7F,  78,  73}},
                          .peak = 0.5F, .drive = 0.4F, .echo = 0.5F}, .voices = 1};
    case Sound::match_end:
        return {.patch = melody({392, 523, 659, 784, 659, 784, 1047}, 0.13F, 0.8F, 0.5F)};
    }
    return {};
}
// clang-format on

std::vector<SoundDesign> fixed_sound_designs() {
    std::vector<SoundDesign> designs;
    for (std::size_t sound = 0; sound < fixed_sound_count; ++sound) {
        designs.push_back(design_of(static_cast<Sound>(sound)));
    }
    return designs;
}

} // namespace raywire
