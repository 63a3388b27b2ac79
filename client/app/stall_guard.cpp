#include "client/app/stall_guard.hpp"

#include "platform/process.hpp"

#include <utility>

namespace raywire {
namespace {

/// Anything shorter is a slow frame, after which the game catches up with the player's own input.
constexpr std::chrono::milliseconds shortest_stall{250};
constexpr std::chrono::milliseconds stand_in_period{33};

} // namespace

StallGuard::StallGuard(std::function<void(Duration)> update)
    : update_(std::move(update)), thread_([this](const std::stop_token& stop) {
          while (!stop.stop_requested()) {
              sleep_for(stand_in_period);
              stand_in();
          }
      }) {}

std::unique_lock<std::mutex> StallGuard::take_turn() {
    std::unique_lock lock(mutex_);
    last_turn_ = std::chrono::steady_clock::now();
    if (failure_) {
        std::rethrow_exception(std::exchange(failure_, nullptr));
    }
    return lock;
}

void StallGuard::stand_in() {
    const std::unique_lock lock(mutex_, std::try_to_lock);
    if (!lock || failure_ || std::chrono::steady_clock::now() - last_turn_ < shortest_stall) {
        return;
    }
    try {
        update_(stand_in_period);
    } catch (...) {
        failure_ = std::current_exception();
    }
}

} // namespace raywire
