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

struct LevelReport {
    std::string name;
    bool finished = false;
    Seconds time{};
    Tally tally;
    int deaths = 0;
};

struct PlaytestReport {
    Mode mode = Mode::deathmatch;
    double minutes = 0;
    std::vector<LevelReport> levels; ///< In co-op.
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

void play_level(Match& match, BotPool& bots, Skill skill, PlaytestReport& report) {
    const Arena& arena = match.arena();
    const auto end = arena.tick + std::chrono::duration<double, std::ratio<60>>(report.minutes);
    const std::size_t deaths_before = report.deaths.size();
    while (arena.tick < end && !arena.over) {
        match.begin_tick();
        bots.play(match, skill);
        match.end_tick();
        for (const Kill& kill : arena.kills) {
            if (is_player(kill.killer)) {
                ++(kill.killer == kill.victim
                       ? report.suicides
                       : report.frags_by_weapon.at(static_cast<std::size_t>(kill.weapon)));
            }
            if (is_player(kill.victim)) {
                report.deaths.push_back(kill.position.in_cells());
            }
        }
    }
    if (arena.rules.has_flags()) {
        report.captures = {arena.score_of(Team::red), arena.score_of(Team::blue)};
        report.flags = arena.flags;
    }
    if (arena.rules.is_coop()) {
        report.levels.push_back({arena.level->bundle.name, arena.over, arena.party.played,
                                 arena.party.tally,
                                 static_cast<int>(report.deaths.size() - deaths_before)});
    }
}

/// One match without limits, so that it lasts the whole time, or each level of a campaign in turn.
PlaytestReport play_match(const SharedLevel& level, const PlaytestOptions& options) {
    const Rules rules{.mode = options.mode.value_or(Mode::deathmatch),
                      .mode_is_default = !options.mode,
                      .difficulty = options.difficulty,
                      .frag_limit = 0,
                      .time_limit = {},
                      .capture_limit = 0};
    Match match(level, rules, options.seed);
    BotPool bots(options.seed + 1);
    bots.resize(match, options.bots);

    const Arena& arena = match.arena();
    PlaytestReport report{arena.rules.mode,
                          options.minutes.value_or(arena.rules.is_coop() ? 30 : 10)};
    play_level(match, bots, options.skill, report);
    while (auto next = load_next_level(arena.level->bundle)) {
        match.change_level(
            std::make_shared<Layout>(std::make_shared<Level>(std::move(next->bundle)), rules),
            false);
        play_level(match, bots, options.skill, report);
    }
    return report;
}

nlohmann::ordered_json json_of(const LevelReport& level) {
    const Tally& tally = level.tally;
    return {{"name", level.name},
            {"finished", level.finished},
            {"seconds", std::lround(level.time.count())},
            {"kills", tally.kills.done},
            {"enemies", tally.kills.all},
            {"secrets", tally.secrets.done},
            {"treasure", tally.treasure.done},
            {"deaths", level.deaths}};
}

void print_report_json(const PlaytestReport& report, const std::string& map,
                       const PlaytestOptions& options) {
    auto by_weapon = nlohmann::ordered_json::object();
    for (const Weapon weapon : all_weapons) {
        by_weapon[std::string(item_of(weapon).name)] = report.frags_by(weapon);
    }
    nlohmann::ordered_json json = {
        {"map", map},
        {"mode", name_of(report.mode)},
        {"bots", options.bots},
        {"minutes", report.minutes},
        {"seed", options.seed},
        {"frags", report.frags()},
        {"suicides", report.suicides},
        {"frags_by_weapon", by_weapon},
        {"captures", report.captures[0] + report.captures[1]},
        {"captures_by_team", {{"red", report.captures[0]}, {"blue", report.captures[1]}}}};
    for (const LevelReport& level : report.levels) {
        json["levels"].push_back(json_of(level));
    }
    fmt::print("{}\n", json.dump(2));
}

void print_report(const PlaytestReport& report, const std::string& map,
                  const PlaytestOptions& options) {
    fmt::print("{} ({}), bots: {}, minutes: {}\n", map, name_of(report.mode), options.bots,
               report.minutes);
    for (const LevelReport& level : report.levels) {
        const long seconds = std::lround(level.time.count());
        const Tally& tally = level.tally;
        fmt::print("{}: {} {}:{:02}, kills {}/{}, secrets {}/{}, treasure {}/{}, deaths {}\n",
                   level.name, level.finished ? "finished in" : "NOT FINISHED after", seconds / 60,
                   seconds % 60, tally.kills.done, tally.kills.all, tally.secrets.done,
                   tally.secrets.all, tally.treasure.done, tally.treasure.all, level.deaths);
    }
    constexpr auto row = "{:<10}{:>6}{}\n";
    fmt::print(row, "frags", report.frags(), "");
    for (const Weapon weapon : all_weapons) {
        const int frags = report.frags_by(weapon);
        fmt::print(row, fmt::format("  {}", item_of(weapon).name), frags,
                   fmt::format("{:>5.0f}%", 100.0 * frags / std::max(report.frags(), 1)));
    }
    fmt::print(row, "suicides", report.suicides, "");
    if (spec_of(report.mode).has_flags) {
        const auto [red, blue] = report.captures;
        fmt::print(row, "captures", red + blue, fmt::format("  red {}, blue {}", red, blue));
    }
}

} // namespace

int playtest(const PlaytestOptions& options) {
    const auto level = std::make_shared<const Level>(load_reporting_warnings(options.map).bundle);
    const MapBundle& bundle = level->bundle;
    if (const ModeSpec& mode = spec_of(options.mode.value_or(Mode::deathmatch));
        bundle.map.endless && (mode.has_flags || mode.is_coop)) {
        throw std::runtime_error(fmt::format("an endless city has no {}; choose another --mode",
                                             mode.has_flags ? "bases for flags" : "enemies"));
    }
    const bool is_whole_campaign = bundle.chapter && !bundle.chapter->was_named;
    if (is_whole_campaign && !options.heat_map.empty()) {
        throw std::runtime_error(
            fmt::format("a heat map is of one level; name it, as in {}#1", printable(options.map)));
    }
    PlaytestReport report = play_match(level, options);
    (options.json ? print_report_json : print_report)(
        report, is_whole_campaign ? bundle.chapter->campaign.name : bundle.name, options);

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
