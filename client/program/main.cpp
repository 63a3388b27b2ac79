// `raywire`: plays alone, on a server or from a replay.
#include "client/app/app.hpp"
#include "client/app/fatal_error.hpp"
#include "client/app/loops.hpp"
#include "client/app/map_source.hpp"
#include "client/program/flags.hpp"
#include "platform/folders.hpp"
#include "platform/link_handler.hpp"
#include "platform/program.hpp"

#include <fmt/core.h>

namespace raywire {
namespace {

WindowOptions window_options(const Flags& flags, bool fullscreen) {
    return {flags.window.size, fullscreen, flags.benchmark_frames ? 0 : flags.window.vsync,
            !flags.scripted()};
}

void run_frames(const Flags& flags, Window& window, const DrawFrame& draw) {
    stop_loops_on_signals();
    if (flags.screenshot) {
        take_screenshot(window, draw, flags.after, *flags.screenshot);
    } else if (flags.benchmark_frames) {
        fmt::print("{}\n", benchmark(window, draw, *flags.benchmark_frames));
    } else {
        run_until_quit(window, draw);
    }
}

void view_map(const Flags& flags, const Spawn& viewpoint) {
    const MapBundle bundle = load_choice(flags.map.value_or(default_map)).map.bundle;
    const glm::vec2 at = viewpoint.position;
    const Cell size = bundle.map.grid.size();
    if (!bundle.map.endless && (at.x < 0 || at.y < 0 || !bundle.map.grid.contains(Cell(at)))) {
        throw UsageError(fmt::format("--camera {},{} is outside the map, which is {} by {} cells",
                                     at.x, at.y, size.x, size.y));
    }
    Window window(window_options(flags, flags.settings.fullscreen));
    MapViewer viewer(bundle.map, Renderer(bundle.map, decode_art(bundle)), viewpoint);
    run_frames(flags, window, [&](Duration elapsed) {
        window.poll();
        viewer.advance(elapsed);
        if (!window.minimised()) {
            viewer.draw(window.size());
        }
        return FrameResult::playing;
    });
}

void play(const Flags& flags) {
    const bool scripted = flags.scripted();
    // A benchmark's figures must not depend on the render scale that its user plays at.
    Preferences preferences(flags.benchmark_frames ? "" : config_folder() / "settings.yaml",
                            flags.settings);
    if (scripted) {
        preferences.settings().fullscreen = flags.settings.fullscreen;
    }
    const Settings& settings = preferences.settings();
    std::unique_ptr<RunningGame> game;
    // A launcher passes --menu whether or not it has a link to open.
    if (!flags.menu || flags.address) {
        const GameRequest request = flags.game_request(settings.name);
        game =
            std::make_unique<RunningGame>(scripted ? request : with_recording(request, settings));
    }
    WindowOptions options = window_options(flags, settings.fullscreen);
    if (!scripted) {
        options.remembered = {settings.window_size, settings.maximised};
    }
    Window window(options);
    App app(
        window, preferences, std::move(game),
        {.hud = !flags.no_hud, .unattended = scripted, .runs = flags.runs, .link = flags.player});
    run_frames(flags, window, [&app](Duration elapsed) { return app.frame(elapsed); });
    app.save_settings();
}

} // namespace
} // namespace raywire

int main(int argc, char** argv) {
    using namespace raywire;
    Flags flags;
    return run_program(
        argc, argv, "raywire", "Plays Raywire: alone against bots, or on the server at ADDRESS.",
        [&flags](CLI::App& app) { declare_flags(app, flags); },
        [&flags] {
            if (flags.registers_links) {
                register_link_handler(program_path("raywire"));
                fmt::print("raywire:// links now start this game\n");
                return 0;
            }
            if (!flags.scripted()) {
                start_log();
            }
            if (flags.camera) {
                view_map(flags, *flags.camera);
            } else {
                play(flags);
            }
            return 0;
        },
        [&flags](const std::string& sentence) {
            if (!flags.scripted()) {
                report_fatal_error(sentence);
            }
        });
}
