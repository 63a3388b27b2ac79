#include "tools/cli/playtest.hpp"

#include "common/text/printable.hpp"
#include "platform/files.hpp"
#include "server/bots/bot_pool.hpp"
#include "tools/cli/check.hpp"
#include "tools/cli/plan.hpp"

#include <fmt/core.h>
#include <nlohmann/json.hpp>

#include <numeric>

namespace raywire::tool {
namespace {

struct PlaytestReport {
    std::array<int, weapon_count> frags_by_weapon{};
    int suicides = 0;
    std::array<int, 2> captures{}; ///< By red, and by blue.
    std::vector<glm::vec2> deaths;
    std::vector<Flag> flags;

    int frags_by(Weapon weapon) const {
        return frags_by_weapon.at(static_cast<std::size_t>(weapon));
    }
    int frags() const { return std::accumulate(frags_by_weapon.begin(), frags_by_weapon.end(), 0); }
};

/// One match without limits, so that it lasts the whole time.
PlaytestReport play_match(const SharedLevel& level, const PlaytestOptions& options) {
    Match match(level,
                {.mode = options.mode, .frag_limit = 0, .time_limit = {}, .capture_limit = 0},
                options.seed);
    BotPool bots(options.seed + 1);
    bots.resize(match, options.bots);

    PlaytestReport report;
    const Arena& arena = match.arena();
    while (arena.tick < std::chrono::duration<double, std::ratio<60>>(options.minutes)) {
        match.begin_tick();
        bots.play(match, options.skill);
        match.end_tick();
        for (const Kill& kill : arena.kills) {
            ++(kill.killer == kill.victim
                   ? report.suicides
                   : report.frags_by_weapon.at(static_cast<std::size_t>(kill.weapon)));
            report.deaths.push_back(kill.position.in_cells());
        }
    }
    if (arena.rules.has_flags()) {
        report.captures = {arena.score_of(Team::red), arena.score_of(Team::blue)};
        report.flags = arena.flags;
    }
    return report;
}

void print_report_json(const PlaytestReport& report, const std::string& map,
                       const PlaytestOptions& options) {
    auto by_weapon = nlohmann::ordered_json::object();
    for (const Weapon weapon : all_weapons) {
        by_weapon[std::string(item_of(weapon).name)] = report.frags_by(weapon);
    }
    const nlohmann::ordered_json json = {
        {"map", map},
        {"mode", name_of(options.mode)},
        {"bots", options.bots},
        {"minutes", options.minutes},
        {"seed", options.seed},
        {"frags", report.frags()},
        {"suicides", report.suicides},
        {"frags_by_weapon", by_weapon},
        {"captures", report.captures[0] + report.captures[1]},
        {"captures_by_team", {{"red", report.captures[0]}, {"blue", report.captures[1]}}}};
    fmt::print("{}\n", json.dump(2));
}

void print_report(const PlaytestReport& report, const std::string& map,
                  const PlaytestOptions& options) {
    fmt::print("{} ({}), bots: {}, minutes: {}\n", map, name_of(options.mode), options.bots,
               options.minutes);
    constexpr auto row = "{:<10}{:>6}{}\n";
    fmt::print(row, "frags", report.frags(), "");
    for (const Weapon weapon : all_weapons) {
        const int frags = report.frags_by(weapon);
        fmt::print(row, fmt::format("  {}", item_of(weapon).name), frags,
                   fmt::format("{:>5.0f}%", 100.0 * frags / std::max(report.frags(), 1)));
    }
    fmt::print(row, "suicides", report.suicides, "");
    if (spec_of(options.mode).has_flags) {
        const auto [red, blue] = report.captures;
        fmt::print(row, "captures", red + blue, fmt::format("  red {}, blue {}", red, blue));
    }
}

} // namespace

int playtest(const PlaytestOptions& options) {
    const auto level = std::make_shared<const Level>(load_reporting_warnings(options.map).bundle);
    const MapBundle& bundle = level->bundle;
    if (bundle.map.endless && spec_of(options.mode).has_flags) {
        throw std::runtime_error("an endless city has no bases for flags; choose another --mode");
    }
    PlaytestReport report = play_match(level, options);
    (options.json ? print_report_json : print_report)(report, bundle.name, options);

    if (!options.heat_map.empty()) {
        const Excerpt excerpt(bundle);
        for (glm::vec2& death : report.deaths) {
            death -= excerpt.origin;
        }
        std::erase_if(report.deaths, [&](glm::vec2 death) {
            return !excerpt.bundle.map.grid.contains(glm::floor(death));
        });
        Plan plan(excerpt.bundle);
        plan.heat(excerpt.bundle.map.grid, report.deaths);
        for (const Flag& flag : report.flags) {
            plan.flag(flag.base.in_cells(), flag.team);
        }
        write_file(options.heat_map, encode_png(plan.image()));
        fmt::print(options.json ? stderr : stdout,
                   "{}: where they died, from blue (few) through red to yellow (the most)\n",
                   printable(options.heat_map));
    }
    return 0;
}

} // namespace raywire::tool
