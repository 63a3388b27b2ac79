#include "client/app/loops.hpp"

#include "client/gl/context.hpp"
#include "client/gl/pass_timer.hpp"
#include "client/render/baseline_frame.hpp"
#include "platform/console.hpp"
#include "platform/files.hpp"

#include <nlohmann/json.hpp>

#include <algorithm>
#include <atomic>
#include <map>
#include <stdexcept>

namespace raywire {
namespace {

using Clock = std::chrono::steady_clock;
using Milliseconds = std::chrono::duration<double, std::milli>;

/// Lets drivers compile their shaders before anything is timed.
constexpr int warm_up_frames = 20;
/// The game and the baseline take turns, so that a busy machine slows both alike.
constexpr int block_frames = 25;

std::atomic<bool> interrupted = false;

bool asked_to_stop(const Window& window) {
    return interrupted || window.close_requested();
}

class Stopwatch {
public:
    /// The time since the last lap, or since it was made.
    Duration lap() {
        const Duration elapsed = std::chrono::floor<Duration>(Clock::now() - last_);
        last_ += elapsed;
        return elapsed;
    }

private:
    Clock::time_point last_ = Clock::now();
};

/// Draws until a frame shows play, and leaves that one unswapped.
void draw_play(Window& window, const DrawFrame& draw, Duration elapsed) {
    for (Stopwatch watch;; elapsed = watch.lap()) {
        const FrameResult result = draw(elapsed);
        if (result == FrameResult::quit || asked_to_stop(window)) {
            throw std::runtime_error("the game was closed before it had finished");
        }
        if (result == FrameResult::playing && !window.minimised()) {
            return;
        }
        window.swap();
    }
}

double percentile(std::vector<Milliseconds> times, double share) {
    std::ranges::sort(times);
    const auto rank =
        static_cast<std::size_t>(std::ceil(share * static_cast<double>(times.size())));
    return times[rank - 1].count();
}

double rounded(double value) {
    return std::round(value * 1000) / 1000;
}

struct Samples {
    std::vector<Milliseconds> frames;
    std::vector<Milliseconds> input_to_swap;
};

nlohmann::ordered_json spread_of(const std::vector<Milliseconds>& times) {
    return {{"p50", rounded(percentile(times, 0.5))}, {"p99", rounded(percentile(times, 0.99))}};
}

/// The median time of each pass. Timing them stalls the GPU, so they get frames of their own.
nlohmann::ordered_json time_passes(Window& window, const DrawFrame& draw, int frames) {
    std::vector<std::string_view> order;
    std::map<std::string_view, std::vector<Milliseconds>> times;
    Stopwatch watch;
    for (int frame = 0; frame < frames; ++frame) {
        const gl::PassTimer timer;
        draw_play(window, draw, watch.lap());
        window.swap();
        gl::end_pass("swap");
        for (const auto& [pass, time] : timer.times()) {
            if (!times.contains(pass)) {
                order.push_back(pass);
            }
            times[pass].emplace_back(time);
        }
    }
    nlohmann::ordered_json medians;
    for (const std::string_view pass : order) {
        medians[std::string(pass)] = rounded(percentile(times[pass], 0.5));
    }
    return medians;
}

} // namespace

void stop_loops_on_signals() {
    handle_signals({Signal::stop}, [](Signal) { interrupted = true; });
}

void run_until_quit(Window& window, const DrawFrame& draw) {
    for (Stopwatch watch; !asked_to_stop(window);) {
        const FrameResult result = draw(watch.lap());
        if (result == FrameResult::quit) {
            return;
        }
        if (result != FrameResult::skipped && !window.minimised()) {
            window.swap();
        }
    }
}

void take_screenshot(Window& window, const DrawFrame& draw, Seconds after,
                     const std::filesystem::path& file) {
    draw_play(window, draw, {});
    Stopwatch watch;
    for (Duration played{}; played < after;) {
        window.swap();
        const Duration elapsed = watch.lap();
        draw_play(window, draw, elapsed);
        played += elapsed;
    }
    write_file(file, encode_png(gl::read_pixels(window.size())));
}

std::string benchmark(Window& window, const DrawFrame& draw, int frames) {
    const BaselineFrame baseline;
    Duration last_frame{};
    const auto draw_game = [&] { draw_play(window, draw, last_frame); };
    const auto draw_baseline = [&] { baseline.draw(window.size()); };
    const auto run_block = [&](int count, const auto& draw_one, Samples& samples) {
        Stopwatch watch;
        // The first frame still waits for the other kind's last, so it is not counted.
        for (int frame = 0; frame <= count; ++frame) {
            draw_one();
            window.swap();
            last_frame = watch.lap();
            if (frame > 0) {
                samples.frames.emplace_back(last_frame);
                samples.input_to_swap.emplace_back(window.last_frame().swapped);
            }
        }
    };

    Samples game_times;
    Samples baseline_times;
    run_block(warm_up_frames, draw_game, game_times);
    game_times = {};
    for (int left = frames; left > 0; left -= block_frames) {
        run_block(std::min(left, block_frames), draw_baseline, baseline_times);
        run_block(std::min(left, block_frames), draw_game, game_times);
    }

    const double median = percentile(game_times.frames, 0.5);
    const double baseline_median = percentile(baseline_times.frames, 0.5);
    const nlohmann::ordered_json report = {
        {"renderer", gl::device_name()},
        {"size", {window.size().x, window.size().y}},
        {"frames", frames},
        {"frame_ms", spread_of(game_times.frames)},
        {"baseline_ms", rounded(baseline_median)},
        {"ratio", rounded(median / baseline_median)},
        {"input_to_swap_ms", spread_of(game_times.input_to_swap)},
        {"pass_ms", time_passes(window, draw, std::min(frames, 2 * block_frames))},
    };
    return report.dump(2, ' ', false, nlohmann::json::error_handler_t::replace);
}

} // namespace raywire
