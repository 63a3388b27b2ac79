// Small co-op levels from drawings, and a match on one.
#pragma once

#include "server/game/match.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/levels.hpp"

namespace raywire::test {

/// As `ascii_map`, with more letters. Enemies face -x, toward a spawn above them: `g` guard, `h`
/// hound, `u` gunner, `m` marksman, `l` lurker and `w` warden. `G` is a gold door and `k` its key,
/// `?` a secret, `X` an exit, `$` treasure, `s` a shotgun, `a` ammunition, `+` health, and `=` a
/// fence.
inline Map coop_map(const std::vector<std::string>& rows) {
    const Tile wall{.kind = TileKind::wall, .storeys = {TextureId{0}}};
    const std::map<char, PickupKind> pickups{{'k', pickup_named("gold-key")},
                                             {'$', pickup_named("treasure")},
                                             {'s', pickup_named("shotgun")},
                                             {'a', pickup_named("ammo")},
                                             {'+', pickup_named("health")}};
    constexpr std::string_view enemies = "ghumlw";
    std::map<char, Tile> legend{
        {'?', wall},
        {'X', wall},
        {'=', {.kind = TileKind::wall, .storeys = {TextureId{0}}, .see_through = true}},
        {'G', {.kind = TileKind::door, .storeys = {TextureId{6}}, .lock = Lock::gold}}};
    for (const char letter : std::string_view("k$sa+ghumlw")) {
        legend[letter] = {};
    }
    Map map = ascii_map(rows, legend);
    for (Cell cell{0, 0}; cell.x < map.grid.size().x; ++cell.x) {
        for (cell.y = 0; cell.y < map.grid.size().y; ++cell.y) {
            const char letter = rows[cell.x][cell.y];
            if (pickups.contains(letter)) {
                map.pickups.push_back({glm::vec2(cell) + 0.5F, pickups.at(letter)});
            } else if (const auto kind = enemies.find(letter); kind != std::string_view::npos) {
                map.enemies.push_back({glm::vec2(cell) + 0.5F, 180, static_cast<EnemyKind>(kind)});
            } else if (letter == '?') {
                map.secrets.push_back(cell);
            } else if (letter == 'X') {
                map.exits.push_back({cell});
            }
        }
    }
    if (map.pickups.empty()) { // Or some would be placed.
        map.pickups.push_back({map.initial.position, pickup_named("treasure")});
    }
    return map;
}

/// A corridor along +x, with one cell for each letter.
inline Map corridor(std::string_view cells) {
    std::vector<std::string> rows;
    for (const char letter : cells) {
        rows.emplace_back(1, letter);
    }
    return coop_map(rows);
}

/// Level `index` of a campaign of `count`.
inline MapBundle chapter_of(Map map, std::size_t index, std::size_t count) {
    return {.name = "level-" + std::to_string(index + 1),
            .map = std::move(map),
            .chapter = Chapter{{.levels = std::vector<std::string>(count, "level.yaml"),
                                .path = "/quest.yaml",
                                .id = "/quest.yaml"},
                               index}};
}

/// One person, without spawn protection, who faces +x.
struct Raid {
    explicit Raid(const Map& map, Rules rules = {.mode = Mode::coop})
        : Raid(MapBundle{"test", map}, rules) {}
    explicit Raid(MapBundle bundle, Rules rules = {.mode = Mode::coop})
        : match(std::make_shared<Level>(std::move(bundle)), rules, 1), arena(match.arena()),
          hero(add("hero")) {}

    Player& add(std::string_view name) {
        Player& player = match.add_player(name, false);
        match.enter(player, false);
        player.shield_until = {};
        return player;
    }
    void run(Ticks time, Command command = {}) {
        for (; time > Ticks{0}; --time) {
            match.begin_tick();
            command.seen_at = arena.tick;
            match.run(hero, command);
            match.end_tick();
        }
    }
    /// False if `done` does not come true within `limit`.
    template <typename Done>
    bool run_until(Done done, Ticks limit, const Command& command = {}) {
        for (; limit > Ticks{0} && !done(); --limit) {
            run(Ticks{1}, command);
        }
        return done();
    }
    const Enemy& enemy(std::size_t number = 0) const { return arena.enemies.at(number); }
    float hero_x() const { return hero.position.in_cells().x; }

    Match match;
    const Arena& arena;
    Player& hero;
};

constexpr Command onward{.forward = Command::full_tilt};
constexpr Command onward_pushing{.forward = Command::full_tilt, .use = true};

} // namespace raywire::test
