#include "client/audio/voices.hpp"

#include <array>

namespace raywire {
namespace {

using enum Timbre;

/// By `Cry`.
using Repertoire = std::array<Patch, cry_count>;

// A man's vowels. A smaller throat has higher formants.
constexpr Formants ah{730, 1150};
constexpr Formants eh{550, 1800};
constexpr Formants oh{520, 850};
constexpr Formants oo{320, 750};
constexpr Formants uh{620, 1200};

// A layer reads: timbre, start, length, gain, first and last frequency, attack, hold, flutter,
// first and last vowel. A patch reads: layers, peak, drive, echo.
// clang-format off
Repertoire guard_voice() {
    return {{
        // "Hey-ya!"
        {{{hiss,  0,     0.06F, 0.2F, 1700, 1800, 0.02F},
          {vowel, 0.03F, 0.19F, 1.0F,  185,  235, 0.015F, 0.11F, 0, eh, {400, 2100}},
          {vowel, 0.23F, 0.36F, 1.2F,  250,  160, 0.02F,  0.16F, 0, {680, 1500}, ah}},
         0.6F, 2, 0.45F},
        // A bolt is drawn and shut.
        {{{hiss,  0,     0.04F, 0.8F, 2100, 1700},
          {hiss,  0.03F, 0.10F, 0.3F, 1300, 2600, 0.04F},
          {hiss,  0.16F, 0.04F, 1.2F, 3200, 2200},
          {chime, 0.16F, 0.07F, 0.4F, 1250, 1200}}, 0.55F, 3.5F, 0.2F},
        {{{hiss,   0, 0.06F, 1.1F, 3400, 1500},
          {rumble, 0, 0.26F, 1.0F, 2600,  240},
          {tone,   0, 0.10F, 0.9F,  230,   70}}, 0.6F, 2.2F, 0.5F},
        {{{vowel, 0, 0.20F, 1, 215, 150, 0.008F, 0.06F, 0, uh, oo}}, 0.5F, 1.8F},
        {{{vowel,  0,     0.70F, 1.0F, 260, 105, 0.02F, 0.3F, 34, ah, oh},
          {rumble, 0.58F, 0.18F, 0.7F, 700, 110},
          {tone,   0.58F, 0.16F, 0.6F, 100,  48}}, 0.6F, 1.8F, 0.3F}}};
}

Repertoire hound_voice() {
    constexpr Formants jaws_open{950, 1700};
    constexpr Formants jaws_shut{480, 1050};
    return {{
        // Three barks.
        {{{vowel, 0,     0.15F, 1.0F, 470, 250, 0.008F, 0.04F, 95, jaws_open, jaws_shut},
          {hiss,  0,     0.09F, 0.4F, 1400, 700, 0.006F},
          {vowel, 0.21F, 0.15F, 1.0F, 500, 260, 0.008F, 0.04F, 95, jaws_open, jaws_shut},
          {hiss,  0.21F, 0.09F, 0.4F, 1400, 700, 0.006F},
          {vowel, 0.47F, 0.18F, 1.0F, 450, 220, 0.008F, 0.05F, 95, jaws_open, jaws_shut},
          {hiss,  0.47F, 0.10F, 0.4F, 1300, 600, 0.006F}}, 0.6F, 3, 0.35F},
        // A snarl.
        {{{vowel, 0, 0.42F, 1.0F,   88,  125, 0.06F, 0.28F, 27, jaws_shut, jaws_open},
          {hiss,  0, 0.42F, 0.2F, 1500, 2300, 0.10F, 0.28F, 27}}, 0.45F, 2},
        // Teeth meet.
        {{{vowel, 0,     0.09F, 0.3F,  300,  380, 0.02F, 0.05F, 80, jaws_open, jaws_shut},
          {hiss,  0.08F, 0.05F, 1.6F, 3600, 2400},
          {tone,  0.08F, 0.05F, 1.0F, 1100,  320}}, 0.6F, 2.5F},
        // A yelp.
        {{{vowel, 0,     0.06F, 0.8F,  700, 1250, 0.008F, 0.04F, 0, {900, 2400}, {1250, 2500}},
          {vowel, 0.04F, 0.15F, 1.0F, 1250,  720, 0.008F, 0.03F, 0, {1250, 2500}, {800, 1600}}},
         0.45F},
        // A whimper.
        {{{vowel, 0,     0.24F, 1.0F, 1150, 800, 0.01F, 0.10F, 0, {1150, 2400}, {800, 1700}},
          {chime, 0.28F, 0.20F, 0.4F,  980, 760, 0.04F, 0.08F},
          {chime, 0.54F, 0.36F, 0.3F,  860, 540, 0.05F, 0.12F, 11}}, 0.4F}}};
}

/// A mask takes the top off his vowels.
Repertoire gunner_voice() {
    constexpr Formants masked_open{480, 760};
    constexpr Formants masked_shut{260, 560};
    return {{
        {{{vowel,  0,     0.26F, 0.9F,  78, 108, 0.04F, 0.18F, 0, masked_shut, masked_open},
          {vowel,  0.2F,  0.55F, 1.1F, 110,  72, 0.03F, 0.25F, 0, masked_open, masked_shut},
          {rumble, 0,     0.70F, 0.2F, 420, 260, 0.10F, 0.30F}}, 0.65F, 1.5F, 0.35F},
        // The barrels spin up.
        {{{voice, 0, 0.7F, 0.7F,  70,  420, 0.2F, 0.62F},
          {hiss,  0, 0.7F, 0.6F, 700, 3000, 0.1F, 0.62F, 11}}, 0.42F, 1.3F},
        {{{hiss,   0, 0.03F, 0.8F, 2600, 1500},
          {rumble, 0, 0.15F, 1.2F, 1700,  200},
          {tone,   0, 0.13F, 1.5F,  135,   46}}, 0.6F, 2.8F, 0.25F},
        {{{vowel, 0, 0.24F, 1.0F, 104,  74, 0.01F, 0.08F, 0, masked_open, masked_shut},
          {chime, 0, 0.07F, 0.2F, 760, 720}}, 0.5F, 1.5F},
        {{{vowel,  0,     0.85F, 1.0F, 112,  48, 0.03F, 0.4F, 22, masked_open, masked_shut},
          {tone,   0.70F, 0.25F, 1.0F,  80,  36},
          {rumble, 0.70F, 0.20F, 0.7F, 900, 100},
          {chime,  0.82F, 0.16F, 0.25F, 540, 520}}, 0.65F, 1.6F, 0.3F}}};
}

Repertoire marksman_voice() {
    return {{
        // A whistle through the fingers.
        {{{tone, 0,     0.15F, 0.9F, 1700, 2900, 0.02F,  0.11F},
          {tone, 0.19F, 0.09F, 1.0F, 2000, 3100, 0.015F, 0.07F},
          {tone, 0.26F, 0.20F, 1.0F, 3100, 1900, 0.015F, 0.09F},
          {hiss, 0,     0.42F, 0.05F, 2400, 2800, 0.03F, 0.25F}}, 0.35F, 0.5F, 0.5F},
        // He takes aim.
        {{{tone, 0, 1, 1, 900, 2700, 0.5F, 0.94F}}, 0.22F, 0.5F},
        {{{hiss,   0,     0.03F, 1.6F, 7000, 4500},
          {tone,   0,     0.07F, 0.8F,  900,   90},
          {hiss,   0.01F, 0.40F, 0.5F, 4200,  900},
          {rumble, 0.02F, 0.90F, 0.4F, 1600,  150, 0.02F}}, 0.75F, 2.5F, 0.8F},
        {{{hiss,  0,     0.07F, 0.3F, 4200, 3000, 0.01F},
          {vowel, 0.03F, 0.14F, 1.0F,  290,  230, 0.008F, 0.04F, 0, {400, 2100}, eh}}, 0.45F, 1.5F},
        // A cry, a last breath, and his rifle falls.
        {{{vowel, 0,     0.40F, 1.0F,  330,  170, 0.015F, 0.15F, 0, eh, uh},
          {hiss,  0.20F, 0.45F, 0.2F, 1600,  800, 0.10F},
          {hiss,  0.56F, 0.04F, 0.7F, 2300, 1500},
          {hiss,  0.68F, 0.04F, 0.4F, 1900, 1300}}, 0.5F, 1.5F, 0.3F}}};
}

Repertoire lurker_voice() {
    constexpr Formants shrill{1500, 3200};
    constexpr Formants gaping{1050, 2200};
    return {{
        // Two pitches that clash, over stone that grates.
        {{{vowel,  0, 0.65F, 1.0F, 620,  980, 0.04F, 0.35F, 55, gaping, shrill},
          {vowel,  0, 0.65F, 0.7F, 890, 1040, 0.08F, 0.30F, 71, shrill, gaping},
          {rumble, 0, 0.50F, 0.5F, 700,  350, 0.01F, 0.10F, 31}}, 0.5F, 2.5F, 0.5F},
        {{{hiss, 0, 0.45F, 1, 3600, 6200, 0.18F, 0.3F}}, 0.32F, 0.6F},
        // A claw cuts the air, and scrapes.
        {{{hiss,  0,     0.16F, 1.0F,  700, 5200, 0.08F, 0.09F},
          {hiss,  0.12F, 0.13F, 0.9F, 4200, 1500, 0.002F, 0, 130},
          {chime, 0.12F, 0.10F, 0.2F, 2900, 2500}}, 0.55F, 1.3F},
        {{{hiss,  0,     0.03F, 1.0F, 2000, 1200},
          {vowel, 0.01F, 0.18F, 0.9F, 1050,  760, 0.006F, 0.05F, 75, shrill, gaping}}, 0.45F, 2.2F},
        // It cracks, and crumbles.
        {{{vowel,  0,     0.28F, 0.7F,  900,  380, 0.01F, 0.08F, 60, shrill, gaping},
          {hiss,   0.12F, 0.05F, 1.2F, 2400, 1100},
          {rumble, 0.14F, 0.80F, 1.0F, 1300,  260, 0.02F, 0.15F, 23},
          {hiss,   0.20F, 0.85F, 0.4F, 2600, 1500, 0.05F, 0.15F, 14},
          {hiss,   0.86F, 0.03F, 0.4F, 1700, 1400},
          {hiss,   1.01F, 0.03F, 0.25F, 2300, 1900}}, 0.55F, 1.5F, 0.25F}}};
}

/// Tones at ratios that no harmonic has make him ring like iron.
Repertoire warden_voice() {
    constexpr Formants huge_open{560, 950};
    constexpr Formants huge_shut{270, 600};
    return {{
        {{{vowel, 0,     0.50F, 1.0F,  48,  76, 0.08F, 0.4F, 0,  huge_shut, huge_open},
          {vowel, 0.35F, 1.15F, 1.3F,  76,  46, 0.06F, 0.6F, 29, huge_open, huge_shut},
          {tone,  0.10F, 1.40F, 0.3F, 437, 371, 0.25F, 0.5F, 163},
          {tone,  0.10F, 1.20F, 0.2F, 1171, 1010, 0.25F, 0.4F, 241}}, 0.85F, 3, 0.8F},
        // A furnace swells.
        {{{rumble, 0, 0.8F, 1.0F, 130, 1500, 0.55F, 0.7F, 9},
          {voice,  0, 0.8F, 0.6F,  42,   96, 0.40F, 0.7F}}, 0.6F, 1.6F},
        {{{rumble, 0, 0.12F, 1.0F, 3800, 600},
          {rumble, 0, 0.75F, 1.3F,  750,  60},
          {tone,   0, 0.45F, 1.7F,  105,  30},
          {tone,   0, 0.35F, 0.25F, 317, 305, 0.001F, 0, 131}}, 0.85F, 3, 0.5F},
        {{{tone,  0,     0.35F, 0.7F,  523,  515, 0.001F, 0, 197},
          {tone,  0,     0.20F, 0.4F, 1409, 1390},
          {vowel, 0.02F, 0.30F, 0.9F,   72,   54, 0.02F, 0.1F, 0, huge_open, huge_shut}},
         0.6F, 2},
        // He groans, sheds his plates, and hits the floor.
        {{{vowel,  0,     1.60F, 1.1F,   84,  30, 0.05F, 0.8F, 26, huge_open, huge_shut},
          {tone,   0.45F, 0.35F, 0.5F,  611, 590, 0.001F, 0, 233},
          {tone,   0.90F, 0.35F, 0.5F,  463, 450, 0.001F, 0, 171},
          {tone,   1.22F, 0.35F, 0.5F,  347, 335, 0.001F, 0, 127},
          {tone,   1.55F, 0.55F, 1.6F,   82,  26},
          {rumble, 1.55F, 1.10F, 1.4F, 1400,  70, 0.002F, 0, 19}}, 0.9F, 2.4F, 0.6F}}};
}
// clang-format on

struct Speaker {
    std::string_view enemy;
    Repertoire (*repertoire)();
    float range;
    float pitch_variation;
};

constexpr std::array speakers = {
    Speaker{"guard", guard_voice, 32, 0.07F},   Speaker{"hound", hound_voice, 28, 0.08F},
    Speaker{"gunner", gunner_voice, 36, 0.04F}, Speaker{"marksman", marksman_voice, 56, 0.03F},
    Speaker{"lurker", lurker_voice, 28, 0.08F}, Speaker{"warden", warden_voice, 64, 0.03F}};

} // namespace

static_assert(std::ranges::equal(speakers, enemy_names, {}, &Speaker::enemy),
              "each enemy needs a voice, in the table's order");

SoundDesign voice_of(EnemyKind kind, Cry cry) {
    constexpr std::array<int, cry_count> at_once = {3, 3, 6, 2, 3};
    const auto index = static_cast<std::size_t>(cry);
    const Speaker& speaker = speakers.at(static_cast<std::size_t>(kind));
    // A wind-up tells the player when the attack comes, so its length must not stray.
    return {.patch = speaker.repertoire().at(index),
            .range = speaker.range,
            .voices = at_once.at(index),
            .pitch_variation = cry == Cry::wind_up ? 0 : speaker.pitch_variation};
}

} // namespace raywire
