#include "common/wolf3d/things.hpp"

#include "common/world/built_in_assets.hpp"

#include <algorithm>
#include <array>
#include <span>

namespace raywire::wolf3d {
namespace {

/// Counter-clockwise from east, as the game counts.
constexpr std::array<Cell, 8> compass{
    {{0, 1}, {-1, 1}, {-1, 0}, {-1, -1}, {0, -1}, {1, -1}, {1, 0}, {1, 1}}};

/// The starts alone go clockwise, from north.
constexpr Word first_start = 19;
constexpr std::array<Cell, 4> start_facings{{{-1, 0}, {0, 1}, {1, 0}, {0, -1}}};

constexpr Word first_turning_point = 90;
constexpr Word push_wall_marker = 98;
constexpr Word dead_guard = 124;

/// An object's sprite in VSWAP is its code less this.
constexpr int sprite_offset = 21;

struct ThingRow {
    Word code;
    Thing thing;
};

constexpr ThingRow dressing(Word code, std::string_view name, std::string_view stand_in = {}) {
    return {code, Object{name, {stand_in, Picture::Kind::sprite, code - sprite_offset}}};
}

/// It must have a stand-in, since it may be all that bars a way.
constexpr ThingRow solid(Word code, std::string_view name, std::string_view stand_in) {
    return {code, Object{name, {stand_in, Picture::Kind::sprite, code - sprite_offset}, true}};
}

/// One that Raywire has too goes by its name here, and so is not listed as approximated.
consteval ThingRow item(Word code, std::string_view name, std::string_view kind) {
    return {code, Item{name, pickup_named(kind)}};
}

constexpr ThingRow key_boss(Word code, std::string_view name) {
    return {code, Foe{name, enemy_named("warden"), key_to(Lock::gold)}};
}

constexpr ThingRow final_boss(Word code, std::string_view name) {
    return {code, Foe{.name = name, .kind = enemy_named("warden"), .ends_level = true}};
}

/// Nothing can kill one.
constexpr ThingRow ghost(Word code) {
    return {code, Foe{.name = "ghost"}};
}

constexpr std::array wolfenstein_things = {
    dressing(23, "puddle"),
    solid(24, "oil drum", "barrel"),
    solid(25, "table with chairs", "crate"),
    solid(26, "floor lamp", "candelabra"),
    dressing(27, "chandelier", "chandelier"),
    solid(28, "hanged skeleton", "gravestone"),
    item(29, "dog food", "health"),
    solid(30, "pillar", "pillar"),
    solid(31, "potted tree", "tree"),
    dressing(32, "skeleton", "bones"),
    solid(33, "basin", "brazier"),
    solid(34, "plant", "plant"),
    solid(35, "vase", "plant"),
    solid(36, "table", "crate"),
    dressing(37, "ceiling lamp", "green-light"),
    dressing(38, "kitchen rack"),
    solid(39, "armour", "armour"),
    solid(40, "cage", "gargoyle"),
    solid(41, "cage with a skeleton", "gargoyle"),
    dressing(42, "bones", "bones"),
    item(43, "gold-key", "gold-key"),
    item(44, "silver-key", "silver-key"),
    solid(45, "bed", "crate"),
    dressing(46, "basket"),
    item(47, "food", "health"),
    item(48, "health", "health"),
    item(49, "clip", "clip"),
    item(50, "machine gun", "shotgun"),
    item(51, "chaingun", "chaingun"),
    item(52, "treasure", "treasure"), // A cross,
    item(53, "treasure", "treasure"), // a chalice,
    item(54, "treasure", "treasure"), // a chest
    item(55, "treasure", "treasure"), // and a crown.
    item(56, "extra life", "health"),
    dressing(57, "bones", "bones"),
    solid(58, "barrel", "barrel"),
    solid(59, "well", "well"),
    solid(60, "well", "well"),
    dressing(61, "pool of blood"),
    solid(62, "flag", "torch"),
    solid(63, "sign", "gravestone"),
    dressing(64, "bones", "bones"),
    dressing(65, "bones", "bones"),
    dressing(66, "bones", "bones"),
    dressing(67, "kitchen rack"),
    solid(68, "stove", "brazier"),
    solid(69, "rack of spears", "armour"),
    dressing(70, "vines"),
    item(71, "clip", "clip"),
    ThingRow{push_wall_marker, PushWall{}},
    ThingRow{99, Finish{"victory tile"}},
    // Its own picture would show a guard unlike the living ones.
    ThingRow{dead_guard, Object{"dead guard", {"bones"}}},
    ThingRow{160, Foe{"fake Hitler", enemy_named("gunner")}},
    final_boss(178, "Hitler"),
    final_boss(179, "General Fettgesicht"),
    final_boss(196, "Doctor Schabbs"),
    key_boss(197, "Gretel Grosse"),
    key_boss(214, "Hans Grosse"),
    final_boss(215, "Otto Giftmacher"),
    ghost(224),
    ghost(225),
    ghost(226),
    ghost(227),
};

/// What Spear of Destiny adds or changes.
constexpr std::array spear_things = {
    solid(33, "skulls on a pole", "gravestone"),
    solid(38, "bloody cage", "gargoyle"),
    solid(45, "cage of skulls", "gargoyle"),
    dressing(63, "ceiling lamp", "green-light"),
    solid(67, "ox skull on a pole", "gravestone"),
    solid(68, "well of blood", "well"),
    solid(69, "demon statue", "gargoyle"),
    solid(71, "pillar", "pillar"),
    item(72, "ammo", "ammo"),
    solid(73, "truck", "crate"),
    ThingRow{74, Finish{"Spear of Destiny"}},
    ThingRow{106, Foe{"spectre", enemy_named("lurker")}},
    final_boss(107, "Angel of Death"),
    key_boss(125, "Trans Grosse"),
    key_boss(142, "Ubermutant"),
    key_boss(143, "Barnacle Wilhelm"),
    key_boss(161, "Death Knight"),
};

constexpr bool has_sound_stand_in(const ThingRow& row) {
    const auto* object = std::get_if<Object>(&row.thing);
    return object == nullptr || is_listed(built_in_textures, object->picture.stand_in) ||
           (object->picture.stand_in.empty() && !object->solid);
}
static_assert(std::ranges::all_of(wolfenstein_things, has_sound_stand_in) &&
              std::ranges::all_of(spear_things, has_sound_stand_in));

/// At each difficulty a trooper has eight codes: standing and then patrolling, each facing east,
/// north, west and south.
struct TrooperRow {
    std::array<Word, 3> first_codes; ///< By `Difficulty`.
    Foe foe;
};

constexpr std::array troopers = {
    TrooperRow{{108, 144, 180}, {"guard", enemy_named("guard")}},
    TrooperRow{{116, 152, 188}, {"officer", enemy_named("marksman")}},
    TrooperRow{{126, 162, 198}, {"SS", enemy_named("gunner"), pickup_named("shotgun")}},
    TrooperRow{{134, 170, 206}, {"dog", enemy_named("hound")}},
    TrooperRow{{216, 234, 252}, {"mutant", enemy_named("lurker"), pickup_named("clip")}},
};

std::optional<Foe> trooper_of(Word code) {
    for (const auto& [first_codes, kind] : troopers) {
        for (std::size_t difficulty = 0; difficulty < first_codes.size(); ++difficulty) {
            if (const int pose = code - first_codes.at(difficulty); pose >= 0 && pose < 8) {
                Foe foe = kind;
                foe.facing = compass.at(2 * (pose % 4));
                foe.difficulty = static_cast<Difficulty>(difficulty);
                foe.patrols = pose >= 4;
                return foe;
            }
        }
    }
    return std::nullopt;
}

const ThingRow* row_for(Word code, std::span<const ThingRow> table) {
    const auto found = std::ranges::find(table, code, &ThingRow::code);
    return found != table.end() ? &*found : nullptr;
}

} // namespace

Thing thing_of(Word code, Edition edition) {
    if (code == 0) {
        return Nothing{};
    }
    if (code >= first_start && code < first_start + start_facings.size()) {
        return Start{start_facings.at(code - first_start)};
    }
    if (code >= first_turning_point && code < first_turning_point + compass.size()) {
        return TurningPoint{compass.at(code - first_turning_point)};
    }
    if (const auto trooper = trooper_of(code)) {
        return *trooper;
    }
    const ThingRow* row =
        edition == Edition::spear_of_destiny ? row_for(code, spear_things) : nullptr;
    row = row != nullptr ? row : row_for(code, wolfenstein_things);
    return row != nullptr ? row->thing : Unknown{};
}

bool makes_wall_hollow(Word code, Edition edition) {
    return code == dead_guard || std::holds_alternative<Foe>(thing_of(code, edition));
}

} // namespace raywire::wolf3d
