#include "platform/detached_thread.hpp"
#include "tests/support/catch.hpp"

#include <atomic>
#include <future>
#include <thread>

namespace raywire {
namespace {

/// Whether a detached thread ran, and then one that it detached.
bool nested_job_runs() {
    const auto has_run = std::make_shared<std::promise<void>>();
    const auto done = has_run->get_future();
    run_detached([has_run] { run_detached([has_run] { has_run->set_value(); }); });
    return done.wait_for(std::chrono::minutes{2}) == std::future_status::ready;
}

} // namespace

TEST_CASE("detached threads that end at once do not keep later ones from running") {
    std::atomic<int> lost = 0;
    {
        std::vector<std::jthread> starters(8);
        for (std::jthread& starter : starters) {
            starter = std::jthread([&] {
                for (int round = 0; round < 100 && lost == 0; ++round) {
                    lost += nested_job_runs() ? 0 : 1;
                }
            });
        }
    }
    CHECK(lost == 0);
}

} // namespace raywire
