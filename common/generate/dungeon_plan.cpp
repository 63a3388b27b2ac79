#include "common/generate/dungeon_plan.hpp"

#include <algorithm>
#include <numeric>

namespace raywire::dungeon {
namespace {

constexpr int no_room = -1;

/// One attempt at a plan.
class Draft {
public:
    Draft(Random& random, const std::vector<Site>& sites)
        : sites_(sites), room_at_(sites.size(), no_room) {
        grow_tree(random);
        place_locks();
        add_loops(random);
        place_goals();
    }

    /// Higher with even zones, keys off the way to their doors, and an exit far from the start.
    int merit() const { return merit_; }

    Plan finish(Random& random) && {
        measure_progress();
        add_closets(random);
        return std::move(plan_);
    }

private:
    int count() const { return static_cast<int>(plan_.rooms.size()); }

    int add_room(int site) {
        room_at_[site] = count();
        site_of_.push_back(site);
        links_.emplace_back();
        plan_.rooms.push_back({.plot = sites_[site].plot,
                               .floor = sites_[site].floor,
                               .entrance = sites_[site].floor.middle(),
                               .is_closet = sites_[site].is_closet});
        return room_at_[site];
    }

    void join(int from, int to, const Corridor& corridor) {
        links_[from].push_back(to);
        links_[to].push_back(from);
        plan_.passages.push_back({from, to, corridor});
    }

    /// The growing-tree algorithm. Passage `n` leads from an earlier room to room `n` + 1.
    void grow_tree(Random& random) {
        const auto remoteness = [this](const Site::Neighbour& way) {
            return manhattan_distance(sites_[way.site].floor.middle(), sites_[0].floor.middle());
        };
        std::vector<int> growing{add_room(0)};
        while (!growing.empty() && plan_.rooms.size() < max_rooms) {
            // Going on from the newest room makes a long way, and from a recent one a branch.
            const std::size_t recent = std::min<std::size_t>(growing.size(), 6);
            const std::size_t index =
                growing.size() - 1 - (random.chance(0.85F) ? 0 : random.below(recent));
            const int from = growing[index];
            std::vector<Site::Neighbour> ways = sites_[site_of_[from]].neighbours;
            std::erase_if(ways, [this](const Site::Neighbour& way) {
                return sites_[way.site].is_closet || room_at_[way.site] != no_room;
            });
            if (ways.empty()) {
                growing.erase(growing.begin() + static_cast<std::ptrdiff_t>(index));
                continue;
            }
            // A drift away from the start spreads the rooms of a huge map across it.
            const Site::Neighbour& one = one_of(random, ways);
            const Site::Neighbour& other = one_of(random, ways);
            const bool drifts = sites_.size() > max_rooms && remoteness(other) > remoteness(one);
            const Site::Neighbour& way = drifts ? other : one;
            growing.push_back(add_room(way.site));
            join(from, growing.back(), way.corridor);
        }
    }

    /// Cuts the tree twice, the second time beyond the first, as nearly into thirds as it can.
    void place_locks() {
        const auto parent_of = [this](int room) { return plan_.passages[room - 1].from; };
        std::vector<int> beyond(count(), 1);
        for (int room = count() - 1; room > 0; --room) {
            beyond[parent_of(room)] += beyond[room];
        }
        std::array<int, 2> gates{};
        int least_unevenness = 0;
        for (int second = 1; second < count(); ++second) {
            for (int first = parent_of(second); first > 0; first = parent_of(first)) {
                const auto [fewest, most] = std::minmax(
                    {count() - beyond[first], beyond[first] - beyond[second], beyond[second]});
                // A key needs a room that is not the first of its zone.
                const bool fits = count() - beyond[first] > 1 && beyond[first] - beyond[second] > 1;
                if (fits && (!plan_.has_locks || most - fewest < least_unevenness)) {
                    plan_.has_locks = true;
                    least_unevenness = most - fewest;
                    gates = {first, second};
                }
            }
        }
        merit_ += plan_.has_locks ? 10'000 - 4 * least_unevenness : 0;
        for (int room = 1; room < count(); ++room) {
            int& zone = plan_.rooms[room].zone = plan_.rooms[parent_of(room)].zone;
            if (room == gates[0] || room == gates[1]) {
                plan_.passages[room - 1].lock = zone_locks.at(zone++);
            }
        }
    }

    /// Only within a zone, so that none leads round a lock.
    void add_loops(Random& random) {
        std::array<bool, zone_locks.size() + 1> has_loop{};
        for (int from = 0; from < count(); ++from) {
            const int zone = plan_.rooms[from].zone;
            for (const Site::Neighbour& way : sites_[site_of_[from]].neighbours) {
                const int to = room_at_[way.site];
                if (to > from && plan_.rooms[to].zone == zone &&
                    std::ranges::count(links_[from], to) == 0 && random.chance(0.5F)) {
                    join(from, to, way.corridor);
                    has_loop.at(zone) = true;
                }
            }
        }
        merit_ += 7 * static_cast<int>(std::ranges::count(has_loop, true));
    }

    /// In passages, by a breadth-first search.
    std::vector<int> distances_from(int origin) const {
        std::vector<int> distances(count(), -1);
        distances[origin] = 0;
        std::vector<int> queue{origin};
        for (std::size_t next = 0; next < queue.size(); ++next) {
            const int room = queue[next];
            for (const int linked : links_[room]) {
                if (distances[linked] < 0) {
                    distances[linked] = distances[room] + 1;
                    queue.push_back(linked);
                }
            }
        }
        return distances;
    }

    /// The room of `zone`, but for `except`, with the highest `score`. That adds to the merit.
    template <typename Score>
    int best_room(int zone, int except, Score score) {
        int best = no_room;
        for (int room = 0; room < count(); ++room) {
            if (plan_.rooms[room].zone == zone && room != except &&
                (best == no_room || score(room) > score(best))) {
                best = room;
            }
        }
        merit_ += score(best);
        return best;
    }

    void place_goals() {
        const std::vector<int> depths = distances_from(0);
        for (int room = 0; room < count(); ++room) {
            plan_.rooms[room].depth = depths[room];
            plan_.rooms[room].is_dead_end = links_[room].size() == 1;
        }
        // The tree's passages are in order from the start, so the silver lock comes first.
        int zone = 0;
        int first_room = 0;
        for (const Passage& gate : plan_.passages) {
            if (gate.lock == Lock::none) {
                continue;
            }
            const std::vector<int> to_gate = distances_from(gate.from);
            const int keep = best_room(zone++, first_room, [&](int room) {
                const int detour = depths[room] + to_gate[room] - depths[gate.from];
                const int seclusion =
                    std::min({to_gate[room], depths[room] - depths[first_room], 3});
                return to_gate[room] == 0 ? -100 : 2 * detour + 5 * seclusion;
            });
            plan_.rooms[keep].key = gate.lock;
            first_room = gate.to;
        }
        plan_.exit = best_room(zone, 0, [&](int room) {
            const Area floor = plan_.rooms[room].floor;
            return 3 * depths[room] + std::min(floor.size().x, floor.size().y) / 2 +
                   manhattan_distance(floor.middle(), plan_.rooms[0].entrance) / 3;
        });
    }

    void measure_progress() {
        std::vector<Room>& rooms = plan_.rooms;
        const auto enter = [&rooms](int from, int to, const Corridor& corridor) {
            if (rooms[to].depth == rooms[from].depth + 1) {
                rooms[to].parent = from;
                rooms[to].entrance = corridor.at(corridor.length);
            }
        };
        for (const Passage& passage : plan_.passages) {
            enter(passage.from, passage.to, passage.corridor);
            enter(passage.to, passage.from, passage.corridor.reversed());
        }
        std::vector<int> order(rooms.size());
        std::iota(order.begin(), order.end(), 0);
        std::ranges::sort(order, {}, [&rooms](int room) {
            return std::array{rooms[room].zone, rooms[room].depth, room};
        });
        for (int rank = 0; rank < count(); ++rank) {
            rooms[order[rank]].progress = 100 * rank / (count() - 1);
        }
    }

    /// Each has one way in, so no secret is ever a way to somewhere else.
    void add_closets(Random& random) {
        std::vector<int> hosts(count());
        std::iota(hosts.begin(), hosts.end(), 0);
        shuffle_list(random, hosts);
        for (const int host : hosts) {
            for (const Site::Neighbour& way : sites_[site_of_[host]].neighbours) {
                if (sites_[way.site].is_closet && room_at_[way.site] == no_room &&
                    plan_.rooms.size() < hosts.size() + max_closets) {
                    join(host, add_room(way.site), way.corridor);
                    plan_.passages.back().is_secret = true;
                    plan_.rooms.back().zone = plan_.rooms[host].zone;
                    plan_.rooms.back().entrance = way.corridor.at(way.corridor.length);
                }
            }
        }
    }

    const std::vector<Site>& sites_;
    std::vector<int> room_at_;
    std::vector<int> site_of_;
    std::vector<std::vector<int>> links_;
    Plan plan_;
    int merit_ = 0;
};

} // namespace

Plan plan_dungeon(Random& random, const std::vector<Site>& sites) {
    // Every draft can be finished; choosing among them only makes for a better level.
    const int attempts = sites.size() < 100 ? 100 : 10;
    std::vector<Draft> drafts;
    drafts.reserve(attempts);
    for (int attempt = 0; attempt < attempts; ++attempt) {
        drafts.emplace_back(random, sites);
    }
    return std::move(*std::ranges::max_element(drafts, {}, &Draft::merit)).finish(random);
}

} // namespace raywire::dungeon
