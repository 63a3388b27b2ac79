// What one client is told about the world at one tick.
#pragma once

#include "common/sim/contact.hpp"
#include "common/sim/effect.hpp"
#include "common/sim/movement.hpp"

#include <vector>

namespace raywire {

/// Tells a level from those before it, whose packets may still be on their way.
enum class LevelSerial : std::uint8_t {};

constexpr Ticks snapshot_interval{2};

/// So many always fit in one datagram, whatever the baseline.
constexpr std::size_t max_entities = 70;
constexpr std::size_t max_effects = 12;
/// Positions are sent relative to the viewer, and must be nearer than this on both axes.
constexpr Fixed farthest_entity = cells(126);

/// Later versions may add kinds. They are kept, since deltas count them, but not shown.
enum class EntityKind : std::uint8_t { player, projectile, pickup, door, enemy };

struct Entity {
    Point position; ///< A multiple of `position_grain`.
    std::uint16_t id = 0;
    EntityKind kind = EntityKind::player;
    /// A player's `Pose`, a projectile's `Weapon`, a pickup's kind, a door's `slid`, or an
    /// `EnemyPose`.
    std::uint8_t state = 0;
    /// In 1/256 of a turn, or a door's `held`.
    std::uint8_t heading = 0;

    std::uint32_t key() const { return static_cast<std::uint32_t>(kind) << 16 | id; }
    Angle angle() const { return {static_cast<std::uint16_t>(heading << 8)}; }
    static std::uint8_t heading_of(Angle angle) {
        return static_cast<std::uint8_t>(angle.turned(128).steps >> 8);
    }
    bool operator==(const Entity&) const = default;
};

/// The id of a door or a pickup in an endless world. No two that one viewer sees share it.
inline std::uint16_t id_of_cell(Cell cell) {
    return static_cast<std::uint16_t>((cell.x & 255) << 8 | (cell.y & 255));
}

static_assert(weapon_count <= 16, "a `Pose` has four bits for its weapon");

/// A weapon of a later version is taken for the pistol.
constexpr Weapon known_weapon(unsigned number) {
    return number < weapon_count ? static_cast<Weapon>(number) : sidearm;
}

/// How a player looks to others.
struct Pose {
    Weapon weapon = sidearm;
    bool firing = false;
    bool shielded = false;
    bool dead = false;
    bool passable = false; ///< A friend in co-op, whom others walk through.

    std::uint8_t packed() const {
        return static_cast<std::uint8_t>(static_cast<int>(weapon) | firing << 4 | shielded << 5 |
                                         dead << 6 | passable << 7);
    }
    static Pose unpacked(std::uint8_t state) {
        return {known_weapon(state & 15U), (state & 16) != 0, (state & 32) != 0, (state & 64) != 0,
                (state & 128) != 0};
    }
};

static_assert(enemy_table.size() <= 16, "an `EnemyPose` has four bits for its kind");

struct EnemyPose {
    EnemyKind kind{};
    Activity activity = Activity::waiting;

    std::uint8_t packed() const {
        return static_cast<std::uint8_t>(static_cast<int>(kind) | static_cast<int>(activity) << 4);
    }
    /// An activity of a later version is shown as hunting.
    static EnemyPose unpacked(std::uint8_t state) {
        const auto activity = static_cast<Activity>(state >> 4);
        return {known_enemy(state & 15U),
                activity <= Activity::dead ? activity : Activity::hunting};
    }
};

inline bool is_dead(const Entity& entity) {
    return entity.kind == EntityKind::enemy
               ? EnemyPose::unpacked(entity.state).activity == Activity::dead
               : entity.kind == EntityKind::player && Pose::unpacked(entity.state).dead;
}

/// The parts of a player's own state that seldom change.
struct Vitals {
    PlayerId player{};
    bool dead = false;
    bool shielded = false;
    bool disarmed = false;
    bool spectator = false;
    bool following = false; ///< The client is a spectator, and this is another player's state.
    bool idle = false;      ///< A spectator for want of input, who plays again by giving any.
    std::uint8_t health = 0;
    Weapon weapon = sidearm;
    std::array<std::uint8_t, weapon_count> ammo{};
    /// Counters, so that a lost snapshot loses no event. They wrap.
    std::uint8_t life = 0;
    std::uint8_t hits_landed = 0;
    std::uint16_t damage_taken = 0;
    Angle spawn_heading;
    Angle hurt_heading;
    KeyRing keys;
    bool operator==(const Vitals&) const = default;
};

struct Snapshot {
    LevelSerial level{};
    Tick tick{};
    std::uint16_t command_done = 0; ///< The low bits of the number of the last command run.
    std::uint8_t commands_waiting = 0;
    bool slow_down = false;
    Point position;
    Angle heading;
    std::uint8_t cooldown = 0;
    Vitals vitals;
    std::optional<Contact> contact;
    std::vector<Entity> entities; ///< By rising key.
    std::vector<Effect> effects;
    bool crowded = false; ///< Some entities in sight did not fit.

    Arsenal arsenal() const { return {vitals.weapon, cooldown, vitals.ammo}; }
    bool operator==(const Snapshot&) const = default;
};

/// The snapshots that may yet serve as a baseline. It reuses their memory.
class SnapshotHistory {
public:
    explicit SnapshotHistory(std::size_t capacity) : capacity_(capacity) {}

    /// Swaps `snapshot`, which is newer than the others, for a spare one whose memory can be
    /// reused.
    const Snapshot& keep(Snapshot& snapshot);
    const Snapshot* find(Tick tick) const;
    void forget_before(Tick tick);
    void clear() { count_ = 0; }

    /// Prefetches for `find`. The second reads what the first fetched, so leave time between.
    void prefetch_list() const;
    void prefetch_entities(Tick tick) const;

private:
    void forget_oldest(std::size_t count);

    std::size_t capacity_;
    std::vector<Snapshot> slots_; ///< The first `count_`, oldest first, and then spares.
    std::size_t count_ = 0;
};

} // namespace raywire
