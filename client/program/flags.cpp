#include "client/program/flags.hpp"

#include "common/discovery/master_protocol.hpp"
#include "common/text/number.hpp"
#include "common/text/printable.hpp"
#include "platform/program.hpp"
#include "platform/secret.hpp"

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>
#include <fmt/format.h>

namespace raywire {
namespace {

/// A flag's value could not be used. The text says what it must be.
struct Unfit {
    std::string wanted;
};

template <typename Number>
Number between(std::string_view text, Number min, Number max) {
    const NumberRange<Number> range{min, max};
    const auto value = range.parse(text);
    return value ? *value : throw Unfit{range.description()};
}

template <typename Enum, std::size_t N>
Enum one_of(std::string_view text, const std::array<std::string_view, N>& names) {
    if (const auto value = named<Enum>(names, text)) {
        return *value;
    }
    throw Unfit{fmt::format("one of {}", fmt::join(names, ", "))};
}

/// Takes the text up to the first of `separators` from the front of `text`.
std::string_view take_part(std::string_view& text, std::string_view separators) {
    const std::string_view part = text.substr(0, text.find_first_of(separators));
    text.remove_prefix(std::min(part.size() + 1, text.size()));
    return part;
}

glm::ivec2 window_size_from(std::string_view text) {
    constexpr NumberRange<int> side{1, 16384};
    const auto width = side.parse(take_part(text, "xX,"));
    const auto height = side.parse(text);
    if (!width || !height) {
        throw Unfit{fmt::format("like 1333x1000, with sides from 1 to {}", side.max)};
    }
    return {*width, *height};
}

Spawn viewpoint_from(std::string_view text) {
    constexpr NumberRange<float> any{-1e6F, 1e6F};
    const auto x = any.parse(take_part(text, ","));
    const auto y = any.parse(take_part(text, ","));
    const auto degrees = any.parse(text);
    if (!x || !y || !degrees) {
        throw Unfit{"three numbers, like 2.5,1.5,90"};
    }
    return {{*x, *y}, *degrees};
}

std::string master_from(const std::string& text) try {
    return master::parse_address(text).text();
} catch (const std::runtime_error&) {
    throw Unfit{"HOST or HOST:PORT"};
}

std::string not_empty(const std::string& text) {
    if (text.empty()) {
        throw Unfit{"something"};
    }
    return text;
}

/// Adds options under one heading of the help.
class Group {
public:
    Group(CLI::App& app, std::string heading) : app_(app), heading_(std::move(heading)) {}

    using Store = std::function<void(const std::string&)>;

    CLI::Option* value(const std::string& names, const std::string& placeholder,
                       const std::string& help, Store store) {
        return app_.add_option_function<std::string>(names, checked(names, std::move(store)), help)
            ->type_name(placeholder)
            ->group(heading_);
    }
    /// A flag that may be repeated, or have commas between its values.
    void list(const std::string& name, const std::string& placeholder, const std::string& help,
              Store store) {
        value(name, placeholder, help, [](const std::string&) {})
            ->delimiter(',')
            ->take_last()
            ->each(checked(name, std::move(store)));
    }
    CLI::Option* toggle(const std::string& name, const std::string& help, bool& value) {
        return app_
            .add_flag_callback(
                name, [&value] { value = true; }, help)
            ->group(heading_);
    }

private:
    static Store checked(const std::string& names, Store store) {
        return [names, store = std::move(store)](const std::string& text) {
            try {
                store(text);
            } catch (const Unfit& unfit) {
                throw UsageError(fmt::format("{} must be {}, not '{}'",
                                             names.substr(0, names.find(',')), unfit.wanted, text));
            }
        };
    }

    CLI::App& app_;
    std::string heading_;
};

using Text = const std::string&;

void declare_single_player(Group group, Flags& flags) {
    group.value("--map", "FILE", "A map or campaign: its path, or its name in the menu",
                [&](Text text) { flags.map = not_empty(text); });
    group.value("--bots", "N", "3 unless set, or none with --map",
                [&](Text text) { flags.bots = between(text, 0, most_bots_alone); });
    group.value("--skill", "SKILL", "The bots': easy, normal or hard",
                [&](Text text) { flags.match.skill = one_of<Skill>(text, skill_names); });
    group.value("--mode", "MODE", fmt::format("One of {}", fmt::join(mode_names, ", ")),
                [&](Text text) { flags.match.rules.choose(one_of<Mode>(text, mode_names)); });
    group.value("--difficulty", "LEVEL", "Of co-op: easy, normal or hard",
                [&](Text text) { flags.difficulty = one_of<Difficulty>(text, difficulty_names); });
    group.toggle("--watch", "Reload the map whenever it is saved", flags.watch)->needs("--map");
}

void declare_playing(Group group, Flags& flags) {
    group.value("--connect,ADDRESS", "ADDRESS",
                "Join a raywire:// link, host, host:port or [::1]:27650",
                [&](Text text) { flags.address = not_empty(text); });
    group.list("--master", "ADDRESS", "A master whose list the menu shows; may be repeated",
               [&](Text text) { flags.settings.masters.push_back(master_from(text)); });
    group.value("--name", "NAME", "Your name, for this run",
                [&](Text text) { flags.settings.name = printable_line(text, max_name_bytes); });
    group.value("--password", "TEXT", "The server's", [&](Text text) {
        flags.player.password = warn_of_doubts("the password", typed_secret(text));
    });
    group.toggle("--spectate", "Watch without playing", flags.player.spectate);
    group.value("--simulate-lag", "MS", "Add this much to the round trip", [&](Text text) {
        flags.player.simulated_lag = std::chrono::milliseconds(between(text, 0, 5000));
    });
    group.value(
        "--simulate-loss", "PERCENT", "Drop this share of the packets, each way",
        [&](Text text) { flags.player.simulated_loss = between(text, 0.0F, 100.0F) / 100; });
    group.value("--record", "FILE", "Record a replay",
                [&](Text text) { flags.player.record_to = not_empty(text); });
    group.value("--replay", "FILE", "Watch a replay",
                [&](Text text) { flags.replay = not_empty(text); });
}

void declare_window(Group group, Flags& flags) {
    group.toggle("--menu", "Start at the title screen, unless there is an address", flags.menu);
    group.value("--window-size,-s", "WxH", "1333x1000 unless set, shrunk to fit the screen",
                [&](Text text) { flags.window.size = window_size_from(text); });
    group.toggle("--fullscreen", "Fill the screen; F or F11 toggles it", flags.settings.fullscreen);
    group.value("--vsync", "N", "1 unless set; 0 or -1 is off; 2 halves the rate",
                [&](Text text) { flags.window.vsync = between(text, -1, 10); });
    group.toggle("--no-hud", "Hide the HUD, the weapon and the crosshair", flags.no_hud);
    group.value("--controls", "SCHEME", "modern or classic",
                [&](Text text) { flags.settings.scheme = one_of<Scheme>(text, scheme_names); });
    group.toggle("--register-links", "Make clicked raywire:// links start this game, and exit",
                 flags.registers_links);
}

void declare_scripting(Group group, Flags& flags) {
    group.value("--screenshot", "FILE.png", "Write one frame, then exit",
                [&](Text text) { flags.screenshot = not_empty(text); });
    group
        .value("--after", "SECONDS", "Play this long before the screenshot",
               [&](Text text) { flags.after = Seconds(between(text, 0.0F, 86400.0F)); })
        ->needs("--screenshot");
    group
        .value("--benchmark", "FRAMES", "Time this many frames and print JSON",
               [&](Text text) { flags.benchmark_frames = between(text, 1, 1'000'000); })
        ->excludes("--screenshot");
    group.value("--camera", "X,Y,DEGREES", "With either: the map alone, from there",
                [&](Text text) { flags.camera = viewpoint_from(text); });
    group.toggle("--run", "With either: the player runs straight ahead", flags.runs);
}

void declare_conflicts(CLI::App& app, const Flags& flags) {
    const auto exclude = [&app](const char* flag, std::initializer_list<const char*> others) {
        for (const char* other : others) {
            app.get_option(flag)->excludes(other);
        }
    };
    exclude("--connect",
            {"--map", "--bots", "--skill", "--mode", "--difficulty", "--replay", "--camera"});
    exclude("--replay", {"--map", "--bots", "--skill", "--mode", "--difficulty", "--record",
                         "--spectate", "--camera"});
    exclude("--menu", {"--map", "--bots", "--skill", "--mode", "--difficulty", "--record",
                       "--replay", "--camera", "--run"});
    exclude("--camera", {"--record", "--watch", "--run"});
    app.final_callback([&flags] {
        if ((flags.camera || flags.runs) && !flags.scripted()) {
            throw UsageError(fmt::format("{} requires --screenshot or --benchmark",
                                         flags.runs ? "--run" : "--camera"));
        }
    });
}

/// Leaves out of the help what each flag needs and excludes, which would drown the rest.
class PlainHelp : public CLI::Formatter {
    std::string make_option_opts(const CLI::Option* option) const override {
        return option->get_type_size() > 0 && option->get_expected_min() > 0
                   ? " " + option->get_type_name()
                   : "";
    }
    std::string make_positionals(const CLI::App*) const override { return {}; }
};

} // namespace

GameRequest Flags::game_request(const std::string& name) const {
    GameRequest request{.player = player};
    request.player.name = name;
    if (address) {
        request.way = JoinRequest{*address};
    } else if (replay) {
        request.way = ReplayRequest{*replay};
    } else {
        AloneRequest alone{.map = map.value_or(default_map),
                           .match = match,
                           .watch = watch,
                           .saves = !benchmark_frames,
                           .sets_difficulty = difficulty.has_value(),
                           .sets_bots = bots.has_value()};
        alone.match.rules.difficulty = difficulty.value_or(match.rules.difficulty);
        alone.match.bots = bots.value_or(map ? 0 : default_bots);
        request.way = alone;
    }
    return request;
}

void declare_flags(CLI::App& app, Flags& flags) {
    app.formatter(std::make_shared<PlainHelp>());
    declare_single_player({app, "Single player"}, flags);
    declare_playing({app, "Any game"}, flags);
    declare_window({app, "Window and controls"}, flags);
    declare_scripting({app, "For scripts"}, flags);
    declare_conflicts(app, flags);
}

} // namespace raywire
