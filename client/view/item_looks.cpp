#include "client/view/item_looks.hpp"

#include "client/audio/voices.hpp"

namespace raywire {
namespace {

/// In the order of the item table.
const std::vector<ItemLooks>& item_looks() {
    using enum Timbre;
    // A layer of sound reads: timbre, start, length, gain, first and last frequency, attack.
    // clang-format off
    static const std::vector<ItemLooks> table = {
        {.name = "pistol",
         .shot = {.patch = {.layers = {{hiss,   0,     0.05F, 1.0F, 5000, 2200},
                                       {rumble, 0,     0.20F, 1.0F, 4000,  350},
                                       {tone,   0,     0.11F, 1.0F,  300,   60},
                                       {hiss,   0.07F, 0.03F, 0.2F, 3200, 3000}},
                            .peak = 0.6F, .drive = 2, .echo = 0.4F},
                  .range = 40, .voices = 10, .pitch_variation = 0.04F}},
        {.name = "health", .taken = Sound::pickup_health, .on_minimap = {0.45F, 0.88F, 0.45F}},
        {.name = "ammo", .taken = Sound::pickup_ammo},
        {.name = "shotgun", .crosshair_gap = 17,
         .shot = {.patch = {.layers = {{hiss,   0,     0.09F, 0.9F,  3800, 1200},
                                       {rumble, 0,     0.46F, 1.3F,  3200,  110},
                                       {tone,   0,     0.26F, 1.2F,   160,   36},
                                       {hiss,   0.40F, 0.08F, 0.25F, 1100, 1900, 0.01F},
                                       {hiss,   0.53F, 0.06F, 0.3F,  2400, 1300}},
                            .peak = 0.75F, .drive = 2.5F, .echo = 0.5F},
                  .range = 48, .voices = 8, .pitch_variation = 0.03F}},
        {.name = "launcher",
         .shot = {.patch = {.layers = {{tone,   0,     0.20F, 1.3F,  140,   42},
                                       {rumble, 0,     0.16F, 0.9F, 1500,  200},
                                       {hiss,   0.02F, 0.80F, 0.7F,  450, 2600, 0.09F}},
                            .peak = 0.65F, .drive = 1.6F, .echo = 0.3F},
                  .range = 40, .voices = 6, .pitch_variation = 0.03F}},
        {.name = "chaingun", .crosshair_gap = 14,
         .shot = {.patch = {.layers = {{hiss,   0,     0.03F, 0.9F,  4200, 2600},
                                       {rumble, 0,     0.11F, 1.1F,  2800,  400},
                                       {tone,   0,     0.08F, 1.2F,   210,   75},
                                       {voice,  0,     0.16F, 0.25F,  310,  290, 0.01F},
                                       {chime,  0.05F, 0.04F, 0.08F, 3300, 3100}},
                            .peak = 0.5F, .drive = 2.2F, .echo = 0.25F},
                  .range = 44, .voices = 16, .pitch_variation = 0.05F}},
        {.name = "rifle", .crosshair_gap = 7,
         .shot = {.patch = {.layers = {{hiss,   0,     0.04F, 1.3F,  8000, 3500},
                                       {rumble, 0,     0.16F, 1.0F,  6000,  600},
                                       {tone,   0,     0.18F, 1.1F,   420,   48},
                                       {rumble, 0.04F, 0.90F, 0.4F,  1100,  120, 0.03F},
                                       {hiss,   0.52F, 0.07F, 0.2F,  1500, 2700, 0.01F},
                                       {hiss,   0.72F, 0.05F, 0.3F,  3100, 1700}},
                            .peak = 0.8F, .drive = 2.6F, .echo = 0.7F},
                  .range = 64, .voices = 6, .pitch_variation = 0.02F}},
        {.name = "gold-key", .taken = Sound::pickup_key, .on_minimap = {1, 0.8F, 0.15F}},
        {.name = "silver-key", .taken = Sound::pickup_key, .on_minimap = {0.85F, 0.92F, 1}},
        {.name = "treasure", .taken = Sound::pickup_treasure, .on_minimap = {1, 0.6F, 0.9F}},
        {.name = "clip", .taken = Sound::pickup_ammo},
    };
    // clang-format on
    return table;
}

} // namespace

const ItemLooks& looks_of(Weapon weapon) {
    return item_looks().at(item_row(weapon));
}

const ItemLooks& looks_of(PickupKind kind) {
    return item_looks().at(item_row(kind));
}

std::vector<SoundDesign> all_sound_designs() {
    std::vector<SoundDesign> designs = fixed_sound_designs();
    for (const Weapon weapon : all_weapons) {
        designs.push_back(looks_of(weapon).shot);
    }
    for (const EnemyKind kind : all_enemy_kinds) {
        for (std::size_t cry = 0; cry < cry_count; ++cry) {
            designs.push_back(voice_of(kind, static_cast<Cry>(cry)));
        }
    }
    return designs;
}

} // namespace raywire
