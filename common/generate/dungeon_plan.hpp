// A dungeon as a graph: its rooms, the passages between them, and where the locks, the keys and
// the exit are.
#pragma once

#include "common/generate/dungeon_layout.hpp"

namespace raywire::dungeon {

/// With more, `map_limits` would leave rooms without supplies. The rest of a huge map is rock.
inline constexpr std::size_t max_rooms = 400;
inline constexpr std::size_t max_closets = 150;

/// The lock that leads out of each zone but the last.
inline constexpr std::array zone_locks = {Lock::silver, Lock::gold};

struct Room {
    Area plot;
    Area floor;
    int zone = 0;     ///< How many locks lie between it and the start.
    int depth = 0;    ///< How many passages do.
    int progress = 0; ///< How far through the level it is met, from 0 to 100.
    int parent = 0;   ///< The room before it on the shortest way from the start.
    Cell entrance{};  ///< The cell of its floor at which that way comes in.
    Lock key = Lock::none;
    bool is_closet = false;
    bool is_dead_end = false;
};

struct Passage {
    int from = 0; ///< With a lock or a secret, the room on the start's side.
    int to = 0;
    Corridor corridor;
    Lock lock = Lock::none;
    bool is_secret = false;
};

/// A passage between zones is locked, and its key lies in the zone before it.
struct Plan {
    std::vector<Room> rooms; ///< The start is the first, and the closets are the last.
    std::vector<Passage> passages;
    int exit = 0;
    bool has_locks = false; ///< Both, or in too few rooms neither.
};

Plan plan_dungeon(Random& random, const std::vector<Site>& sites);

} // namespace raywire::dungeon
