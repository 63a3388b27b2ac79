// raywire-tool's flags. Each command has a file of its own, which knows nothing of CLI11.
#include "common/discovery/master_protocol.hpp"
#include "common/generate/generate.hpp"
#include "common/rules/units.hpp"
#include "common/text/number.hpp"
#include "common/world/map_limits.hpp"
#include "platform/process.hpp"
#include "platform/program.hpp"
#include "platform/secret.hpp"
#include "tools/cli/admin.hpp"
#include "tools/cli/benchmark.hpp"
#include "tools/cli/check.hpp"
#include "tools/cli/export.hpp"
#include "tools/cli/generate.hpp"
#include "tools/cli/import.hpp"
#include "tools/cli/playtest.hpp"
#include "tools/cli/preview.hpp"
#include "tools/cli/query.hpp"
#include "tools/cli/swarm.hpp"

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>
#include <fmt/format.h>

#include <limits>
#include <memory>

namespace raywire::tool {
namespace {

/// The commands, and the one that the command line chose.
class Commands {
public:
    /// `declare` binds the command's flags to the options that `run` is later called with.
    template <typename Options>
    void add(CLI::App& app, const std::string& name, const std::string& description,
             void (*declare)(CLI::App&, Options&), int (*run)(const Options&)) {
        const auto options = std::make_shared<Options>();
        CLI::App& command = *app.add_subcommand(name, description);
        declare(command, *options);
        command.callback(
            [this, options, run] { chosen_ = [options, run] { return run(*options); }; });
        names_.push_back(name);
    }

    int run_chosen() const {
        if (!chosen_) {
            throw UsageError(fmt::format("name a command: {}", fmt::join(names_, ", ")));
        }
        return chosen_();
    }

private:
    std::vector<std::string> names_;
    std::function<int()> chosen_;
};

/// Accepts a decimal number in a range. CLI11 alone reads 010 as 8, and lets NaN and -1 through.
template <typename Number>
CLI::Validator between(Number min, Number max) {
    const auto check = [range = NumberRange<Number>{min, max}](std::string& text) {
        const auto value = range.parse(text);
        if (!value) {
            return fmt::format("`{}` is not {}", text, range.description());
        }
        text = fmt::to_string(*value);
        return std::string();
    };
    return {check, ""};
}

constexpr const char* map_help = "A map or campaign file, or the name of a bundled one";

void check_flags(CLI::App& command, CheckOptions& options) {
    command.add_option("MAP", options.map, map_help)->required();
    command.add_flag("--json", options.json,
                     "Print the map as it was read, the same for equal maps");
}

void preview_flags(CLI::App& command, PreviewOptions& options) {
    command.add_option("MAP", options.map, map_help)->required();
    command.add_option("-o,--output", options.output, "The picture to write")
        ->type_name("FILE.png")
        ->required();
}

void export_flags(CLI::App& command, ExportOptions& options) {
    command.add_option("MAP", options.map, map_help)->required();
    command
        .add_option("-o,--output", options.output, "The map to write; its tilesets go beside it")
        ->type_name("FILE.tmx|.tmj")
        ->required();
}

void generate_flags(CLI::App& command, GenerateOptions& options) {
    command.add_option("KIND", options.kind, "What to make")
        ->required()
        ->check(CLI::IsMember({"arena", "maze", "city", "dungeon"}));
    command.add_option("--seed", options.seed, "The same seed gives the same file (1 unless set)")
        ->transform(between<std::uint64_t>(0, std::numeric_limits<std::uint64_t>::max()));
    command
        .add_option("--size", options.size,
                    fmt::format("Cells along each side, from {} to {}", min_generated_size,
                                map_limits::side))
        ->transform(between(min_generated_size, map_limits::side));
    command
        .add_option("--hour", options.hour, "The hour at which a city's day starts, from 0 to 24")
        ->transform(between(0.0F, 24.0F));
    command.add_option("--snow", options.snow, "How hard it snows in a city, from 0 to 1")
        ->expected(0, 1)
        ->default_str("1")
        ->transform(between(0.0F, 1.0F));
    command
        .add_option("-o,--output", options.output,
                    "The map file to write (standard output unless set)")
        ->type_name("FILE");
}

void import_flags(CLI::App& command, ImportOptions& options) {
    command.add_option("FOLDER", options.folder, "It holds MAPHEAD, and GAMEMAPS or MAPTEMP")
        ->required();
    command.add_option("-o,--output", options.output, "The folder to write the campaign in")
        ->type_name("OUT")
        ->required();
    command.add_option("--game", options.game,
                       "The files' ending, such as wl6 or sod, where FOLDER holds several");
    command.add_flag("--built-in-art", options.built_in_art,
                     "Use Raywire's art although there is a VSWAP");
    command.add_flag("--force", options.force, "Replace the files of an earlier import");
}

/// A flag whose value is one of an enum's `names`.
template <typename Enum, typename Value, std::size_t count>
void choice_flag(CLI::App& command, const std::string& flag, Value& value,
                 const std::array<std::string_view, count>& names, const std::string& help) {
    const auto store = [&value, &names](const std::string& text) {
        value = named<Enum>(names, text).value();
    };
    command.add_option_function<std::string>(flag, store, help)
        ->check(CLI::IsMember(std::vector<std::string>(names.begin(), names.end())));
}

void playtest_flags(CLI::App& command, PlaytestOptions& options) {
    command.add_option("MAP", options.map, map_help)->required();
    choice_flag<Mode>(command, "--mode", options.mode, mode_names,
                      "What they play (deathmatch, or coop on a map made for it)");
    choice_flag<Difficulty>(command, "--difficulty", options.difficulty, difficulty_names,
                            "Of co-op (normal unless set)");
    command.add_option("--bots", options.bots, "How many (8 unless set)")
        ->transform(between<int>(1, player_limit));
    choice_flag<Skill>(command, "--skill", options.skill, skill_names,
                       "How well they play (normal unless set)");
    command
        .add_option("--minutes", options.minutes,
                    "How long, in the game's time (10, or 30 for each co-op level)")
        ->transform(between(0.0, 10'000.0));
    command.add_option("--seed", options.seed, "The same seed gives the same match (1 unless set)")
        ->transform(between<std::uint64_t>(0, std::numeric_limits<std::uint64_t>::max()));
    command.add_flag("--json", options.json, "Print JSON");
    command.add_option("-o,--heat-map", options.heat_map, "Draw where the bots died")
        ->type_name("FILE.png");
}

template <typename Parse>
CLI::Validator accepted_by(Parse parse) {
    const auto check = [parse](const std::string& text) -> std::string {
        try {
            parse(text);
            return {};
        } catch (const std::runtime_error& error) {
            return error.what();
        }
    };
    return {check, ""};
}

void address_flag(CLI::App& command, std::string& address) {
    command.add_option("ADDRESS", address, "HOST, HOST:PORT or a raywire:// link")
        ->required()
        ->check(accepted_by(ServerAddress::parse));
}

void list_flags(CLI::App& command, ListOptions& options) {
    command.add_option("--master", options.masters, "HOST or HOST:PORT; may be repeated")
        ->type_name("ADDRESS")
        ->required()
        ->delimiter(',')
        ->check(accepted_by(master::parse_address));
    command.add_flag("--json", options.json, "Print JSON");
}

void query_flags(CLI::App& command, QueryOptions& options) {
    address_flag(command, options.address);
    command.add_flag("--json", options.json, "Print JSON");
}

void swarm_flags(CLI::App& command, SwarmOptions& options) {
    address_flag(command, options.address);
    command.add_option("--clients", options.clients, "How many (16 unless set)")
        ->transform(between<int>(1, player_limit));
    command.add_option("--seconds", options.seconds, "How long, once all are in (10 unless set)")
        ->transform(between(0.0, 86400.0));
    command.add_flag("--json", options.json, "Print JSON");
    command.add_option("--password", options.password, "The server's; safer in RAYWIRE_PASSWORD");
    options.password = environment_variable("RAYWIRE_PASSWORD").value_or("");
    command.parse_complete_callback(
        [&options] { warn_of_doubts("the password", typed_secret(options.password)); });
    command.add_option("--simulate-lag", options.lag_ms, "Milliseconds added to the round trip")
        ->transform(between(0, 5000));
    command.add_option("--simulate-loss", options.loss_percent, "Percent of packets lost each way")
        ->transform(between(0.0F, 100.0F));
    command.add_flag("--fight", options.fight, "Shoot as well as move");
    command.add_flag("--run", options.runs, "Run straight ahead in place of wandering");
    command.add_flag("--blind", options.blind,
                     "Skip the others in each snapshot: lighter, but each bump is a correction");
    command.add_flag("--churn", options.churn,
                     "Keep leaving, vanishing and dying in the handshake, and joining again");
}

void admin_flags(CLI::App& command, AdminOptions& options) {
    address_flag(command, options.address);
    command.add_option("COMMAND", options.command, "Such as `status`; `help` lists them")
        ->required();
    command.add_option("--secret", options.secret,
                       "The server's admin secret; safer in RAYWIRE_ADMIN_SECRET or a file");
    command.add_option("--secret-file", options.secret_file,
                       "The secret is this file's first line");
    command.add_flag("--trust-new-key", options.trust_new_key,
                     "Go on although the server's key has changed, and remember the new one");
}

void benchmark_flags(CLI::App& command, BenchmarkOptions& options) {
    command.add_option("--players", options.players, "How many (512 unless set)")
        ->transform(between<int>(1, player_limit));
    command
        .add_option("--size", options.size, "Cells along each side (32 cells a player unless set)")
        ->transform(between(8, map_limits::side));
    command.add_option("--walls", options.walls_percent, "Percent of the cells (15 unless set)")
        ->transform(between(0.0F, 35.0F));
    command.add_option("--seconds", options.seconds, "How long to measure (10 unless set)")
        ->transform(between(1.0, 3600.0));
    command.add_flag("--fight", options.fight, "Shoot as well as move");
    command
        .add_option("--enemies", options.enemies,
                    "Play co-op against so many, on 256 cells a side unless set")
        ->transform(between<int>(1, map_limits::enemies));
    command.add_flag("--endless", options.endless, "Run through an endless city, all far apart")
        ->excludes("--size", "--walls", "--enemies");
}

void declare(CLI::App& app, Commands& commands) {
    app.require_subcommand(0, 1);
    commands.add(app, "check", "Check a map or a campaign for mistakes", check_flags, check);
    commands.add(app, "preview", "Draw a map from above", preview_flags, preview);
    commands.add(app, "export", "Write a map for the Tiled editor", export_flags, export_map);
    commands.add(app, "generate", "Make an arena, a maze, a city or a dungeon", generate_flags,
                 generate);
    commands.add(app, "import", "Turn Wolfenstein 3D's maps into a campaign", import_flags,
                 import_levels);
    commands.add(app, "playtest", "Let bots play a map, and report on the match", playtest_flags,
                 playtest);
    commands.add(app, "query", "Ask a server what it is playing", query_flags, query);
    commands.add(app, "list", "Ask the servers that a master lists", list_flags, list);
    commands.add(app, "admin", "Run a command on a server", admin_flags, admin);
    commands.add(app, "swarm", "Load a server with moving players", swarm_flags, swarm);
    commands.add(app, "benchmark", "Measure the server against its baseline", benchmark_flags,
                 benchmark);
}

} // namespace
} // namespace raywire::tool

int main(int argc, char** argv) {
    raywire::tool::Commands commands;
    return raywire::run_program(
        argc, argv, "raywire-tool", "Tools for Raywire's maps and servers",
        [&](CLI::App& app) { raywire::tool::declare(app, commands); },
        [&] { return commands.run_chosen(); });
}
