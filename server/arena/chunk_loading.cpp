#include "server/arena/chunk_loading.hpp"

#include "common/endless/endless.hpp"
#include "server/arena/pickups.hpp"

#include <unordered_set>

namespace raywire {
namespace {

/// Players take turns, so that a row of chunks is never all made in one tick.
constexpr Ticks between_turns{8};
constexpr int chunks_a_turn = 2;
constexpr Ticks between_sweeps = std::chrono::seconds{1};

constexpr int needed_now = always_loaded + 2;
static_assert(between_turns.count() * longest_step <= cells(needed_now - always_loaded));
static_assert(needed_now < ChunkWindow::reach);

/// Makes the missing chunks that are needed now, and up to `spare` others of the window.
void load_window(Arena& arena, Point place, int spare) {
    const ChunkKey first = ChunkWindow::first_around(place.cell());
    for (const Cell offset : ChunkWindow::nearest_first()) {
        const ChunkKey key = first + offset;
        if (arena.streamed->contains(key.corner())) {
            continue;
        }
        const Point middle = Point::corner_of(key.corner() + chunk_side / 2);
        if (within_square(middle, place, cells(needed_now + chunk_side / 2.0 + 1)) || spare-- > 0) {
            auto chunk = std::make_shared<Chunk>(generate_chunk(arena.map().endless.value(), key));
            if (arena.rules.has_combat()) {
                lay_pickups(arena, *chunk);
            }
            arena.streamed->add(std::move(chunk));
        }
    }
}

/// A ring around each window is kept too, so that pacing over a border makes nothing twice.
void forget_the_distant(Arena& arena) {
    const auto number_of = [](ChunkKey key) { return key.x * ChunkKey::count + key.y; };
    std::unordered_set<int> windows;
    std::unordered_set<int> kept(arena.streamed->chunk_count());
    for (const Player* player : arena.roster.all()) {
        const ChunkKey first = ChunkWindow::first_around(player->position.cell());
        if (player->presence == Presence::away || !windows.insert(number_of(first)).second) {
            continue;
        }
        for (int x = -1; x <= ChunkWindow::side; ++x) {
            for (int y = -1; y <= ChunkWindow::side; ++y) {
                kept.insert(number_of(first + Cell(x, y)));
            }
        }
    }
    arena.streamed->forget_if([&](ChunkKey key) { return !kept.contains(number_of(key)); });
    std::erase_if(arena.pickups, [&arena](const PlacedPickup& pickup) {
        return !arena.streamed->contains(pickup.position.cell());
    });
    index_pickups(arena);
}

} // namespace

void load_around(Arena& arena, Point place) {
    load_window(arena, place, 0);
}

void stream_chunks(Arena& arena) {
    for (const Player* player : arena.roster.all()) {
        const Tick turn = arena.tick + Ticks{static_cast<int>(player->id)};
        if (player->presence != Presence::away && turn % between_turns == Ticks{0}) {
            load_window(arena, player->position, chunks_a_turn);
        }
    }
    if (arena.tick % between_sweeps == Ticks{0}) {
        forget_the_distant(arena);
    }
}

} // namespace raywire
