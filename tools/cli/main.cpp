// raywire-tool's flags. Each command has a file of its own, which knows nothing of CLI11.
#include "common/generate/generate.hpp"
#include "common/world/map_limits.hpp"
#include "platform/program.hpp"
#include "tools/cli/check.hpp"
#include "tools/cli/generate.hpp"
#include "tools/cli/preview.hpp"

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>
#include <fmt/format.h>

#include <charconv>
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
    const auto check = [min, max](std::string& text) {
        Number value{};
        const char* last = text.data() + text.size();
        const auto [end, error] = std::from_chars(text.data(), last, value);
        if (error != std::errc{} || end != last || !(value >= min && value <= max)) {
            return fmt::format("`{}` is not a {} from {} to {}", text,
                               std::is_integral_v<Number> ? "whole number" : "number", min, max);
        }
        text = fmt::to_string(value);
        return std::string();
    };
    return {check, ""};
}

constexpr const char* map_help = "A map file, or the name of a bundled map";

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

void generate_flags(CLI::App& command, GenerateOptions& options) {
    command.add_option("KIND", options.kind, "What to make")
        ->required()
        ->check(CLI::IsMember({"arena", "maze", "city"}));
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

void declare(CLI::App& app, Commands& commands) {
    app.require_subcommand(0, 1);
    commands.add(app, "check", "Check a map for mistakes", check_flags, check);
    commands.add(app, "preview", "Draw a map from above", preview_flags, preview);
    commands.add(app, "generate", "Make an arena, a maze or a city", generate_flags, generate);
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
