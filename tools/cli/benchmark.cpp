#include "tools/cli/benchmark.hpp"

#include "common/endless/endless.hpp"
#include "common/world/standard_tiles.hpp"
#include "platform/folders.hpp"
#include "platform/process.hpp"
#include "server/run/runner.hpp"
#include "tools/cli/server_baseline.hpp"

#include <nlohmann/json.hpp>
#include <spdlog/spdlog.h>

#include <future>

namespace raywire::tool {
namespace {

using namespace std::chrono_literals;

/// After the last player has joined: the time in which their names reach each other.
constexpr auto settling = 3s;
/// A larger swarm is blind, or it would run out of its core before the server does.
constexpr int most_who_look = 1024;

MapBundle scattered_walls(int size, float wall_share) {
    Random random(1);
    const Cell middle(size / 2);
    std::vector<TileId> cells;
    for (int x = 0; x < size; ++x) {
        for (int y = 0; y < size; ++y) {
            const bool is_wall = random.chance(wall_share) && x != middle.x && y != middle.y;
            cells.push_back(static_cast<TileId>(is_wall ? random.from_to(1, 8) : 0));
        }
    }
    return {"benchmark",
            {.grid = Grid({size, size}, std::move(cells), standard_tiles()),
             .textures = numbered_textures(),
             .initial = {.position = glm::vec2(middle) + 0.5F}}};
}

Cell open_cell(const Grid& grid, Random& random) {
    for (;;) {
        const int x = random.below(grid.size().x);
        if (const Cell cell{x, random.below(grid.size().y)};
            grid.tile(cell).kind == TileKind::open) {
            return cell;
        }
    }
}

/// Of each kind but the boss in turn.
MapBundle with_enemies(MapBundle bundle, int count) {
    Random random(2);
    for (std::size_t turn = 0; std::ssize(bundle.map.enemies) < count; ++turn) {
        if (const EnemyKind kind = all_enemy_kinds[turn % all_enemy_kinds.size()];
            !spec_of(kind).is_boss) {
            const glm::vec2 position = glm::vec2(open_cell(bundle.map.grid, random)) + 0.5F;
            bundle.map.enemies.push_back({position, random.between(0, 360), kind});
        }
    }
    return bundle;
}

/// So that each wakes enemies of their own.
void spread_out(Match& match) {
    Random random(3);
    for (const Player* player : match.arena().roster.all()) {
        match.teleport(match.player_with(player->id),
                       {Point::centre_of(open_cell(match.arena().map().grid, random))});
    }
}

/// Each on an avenue of their own, and at another point of a chunk.
void scatter(Match& match) {
    const Point start = Point::from_cells(endless_start.position);
    for (const Player* player : match.arena().roster.all()) {
        const auto number = static_cast<int>(player->id);
        const Cell offset{number % 64 * 8 * avenue_spacing, number * 997};
        match.teleport(match.player_with(player->id), {start + Point::corner_of(offset),
                                                       Angle::from_degrees(endless_start.degrees)});
    }
}

/// Watches the server from its own thread, for the stretch in which everyone is playing.
class Meter {
public:
    Meter(Server& server, const BenchmarkOptions& options, std::int64_t memory_before)
        : server_(&server), options_(options), memory_before_(memory_before) {
        tick_ms_.reserve(static_cast<std::size_t>(options.seconds * ticks_per_second));
    }

    void after_tick(Duration tick) {
        const Time now = clock_now();
        if (!begins_ && server_->human_count() == options_.players &&
            std::ranges::all_of(server_->match().arena().roster.all(), &Player::has_body)) {
            begins_ = now + settling;
            if (options_.endless) {
                scatter(server_->match());
            } else if (options_.enemies > 0) {
                spread_out(server_->match());
            }
        }
        if (!begins_ || now < *begins_ || last_) {
            return;
        }
        first_ = first_ ? first_ : read(now);
        const auto& enemies = server_->match().arena().enemies;
        most_awake_ = std::max(most_awake_, std::ranges::count_if(enemies, &Enemy::is_awake));
        tick_ms_.push_back(1000.0 * Seconds(tick).count());
        if (Seconds(now - first_->at).count() >= options_.seconds) {
            last_ = read(now);
            memory_ = resident_bytes() - memory_before_;
        }
    }

    nlohmann::ordered_json report(const PacketCosts& costs) {
        if (!last_) {
            throw std::runtime_error("not all the players joined and stayed");
        }
        const auto rounded = [](double value) { return std::round(100 * value) / 100; };
        const double player_seconds =
            1.0 * options_.players * Seconds(last_->at - first_->at).count();
        const auto rate = [&](std::uint64_t Counters::*field) {
            const auto count = last_->counters.*field - first_->counters.*field;
            return rounded(static_cast<double>(count) / player_seconds);
        };
        const double cpu =
            std::chrono::duration<double, std::micro>(last_->cpu - first_->cpu).count() /
            player_seconds;
        std::ranges::sort(tick_ms_);
        return {{"players", options_.players},
                {"size", options_.endless ? nullptr : nlohmann::ordered_json(options_.size)},
                {"enemies", options_.enemies},
                {"most_enemies_awake", most_awake_},
                {"snapshots_per_second", rate(&Counters::snapshots)},
                {"packets_in_per_second", rate(&Counters::datagrams_in)},
                {"commands_per_second", rate(&Counters::commands)},
                {"bytes_down_per_second", rate(&Counters::bytes_out)},
                {"cpu_us_per_player_second", rounded(cpu)},
                {"baseline_us_per_player_second", rounded(costs.baseline())},
                {"ratio", rounded(cpu / costs.baseline())},
                {"share_of_a_core", rounded(cpu * options_.players / 1e6)},
                {"tick_ms",
                 {{"p50", rounded(tick_ms_[tick_ms_.size() / 2])},
                  {"p99", rounded(tick_ms_[tick_ms_.size() * 99 / 100])}}},
                {"kib_per_player", memory_ / 1024 / options_.players},
                {"packet_us",
                 {{"seal", rounded(costs.seal)},
                  {"send", rounded(costs.send)},
                  {"receive", rounded(costs.receive)}}}};
    }

private:
    struct Reading {
        Time at;
        std::chrono::nanoseconds cpu;
        Counters counters;
    };
    Reading read(Time now) const { return {now, thread_cpu_time(), server_->counters()}; }

    Server* server_;
    BenchmarkOptions options_;
    std::int64_t memory_before_;
    std::int64_t memory_ = 0;
    std::ptrdiff_t most_awake_ = 0;
    std::optional<Time> begins_;
    std::optional<Reading> first_;
    std::optional<Reading> last_;
    std::vector<double> tick_ms_;
};

} // namespace

int benchmark(const BenchmarkOptions& asked) {
    BenchmarkOptions options = asked;
    if (options.size == 0) {
        options.size =
            options.enemies > 0
                ? 256
                : std::max(8, static_cast<int>(128 * std::sqrt(options.players / 512.0)));
    }
    spdlog::set_level(spdlog::level::warn);
    const PacketCosts costs_before = measure_packet_costs();

    const std::int64_t memory_before = resident_bytes();
    ServerRunner runner(
        {.port = 0}, // On all addresses, as a server is by default.
        {.max_players = options.players,
         .rules = {.mode_is_default = true, .frag_limit = 0, .time_limit = {}},
         .allowed_networks = {{*Address::parse("127.0.0.1"), 8}}},
        options.endless
            ? load_level("endless")
            : std::make_shared<LevelPack>(with_enemies(
                  scattered_walls(options.size, options.walls_percent / 100), options.enemies)),
        KeyPair::generate());
    Meter meter(runner.server(), options, memory_before);
    std::vector<std::string> command = {
        program_path("raywire-tool").string(),
        "swarm",
        fmt::format("127.0.0.1:{}", runner.local_address().port),
        "--json",
        fmt::format("--clients={}", options.players),
        fmt::format("--seconds={}", options.seconds + Seconds(settling + 1s).count())};
    if (options.fight) {
        command.emplace_back("--fight");
    }
    if (options.players > most_who_look) {
        command.emplace_back("--blind");
    }
    if (options.endless) {
        command.emplace_back("--run");
    }
    auto swarm = std::async(std::launch::async, [&] {
        const std::shared_ptr<void> stop_at_exit(nullptr, [&runner](auto) { runner.stop(); });
        return output_of(command);
    });
    runner.run([&meter](Duration tick) { meter.after_tick(tick); });

    const auto clients = nlohmann::ordered_json::parse(swarm.get());
    // A shared machine's speed wanders, so the baseline is taken on both sides of the run.
    auto result = meter.report(mean_of(costs_before, measure_packet_costs()));
    result["swarm"] = clients;
    fmt::print("{}\n", result.dump(2));
    return 0;
}

} // namespace raywire::tool
