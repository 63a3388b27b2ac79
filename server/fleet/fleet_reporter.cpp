#include "server/fleet/fleet_reporter.hpp"

#include "platform/net/event_loop.hpp"
#include "platform/process.hpp"
#include "server/fleet/sidecar.hpp"

#include <spdlog/spdlog.h>

#include <set>
#include <utility>

namespace raywire {
namespace {

using namespace std::chrono_literals;

/// Agones wants to hear of health every 5 s unless the Fleet says otherwise.
constexpr auto report_interval = 1s;
constexpr auto time_to_report_shutdown = 3s;

/// Each round sends what the sidecar has yet to accept, which is how a failed call is retried.
class Rounds {
public:
    Rounds(std::uint16_t port, const Fingerprint& key, FleetHooks hooks)
        : sidecar_(port), key_(key), hooks_(std::move(hooks)) {}

    void run_one() {
        const std::optional<Pulse> pulse = hooks_.take_pulse();
        if (!pulse || (pulse->tick && pulse->tick == last_tick_)) {
            return; // No word of health is how Agones learns that the server hangs.
        }
        last_tick_ = pulse->tick;
        is_silent_ = false;
        attempt("health", [this] { sidecar_.health(); });
        attempt("state", [this] { resource_ = sidecar_.game_server(); });
        attempt("link", [this] { publish_link(); });
        attempt("players", [&] { count_players(*pulse); });
        attempt("ready", [this] { become_ready(); });
        if (const auto why =
                allocation_.observe(resource_.is_allocated, pulse->people, clock_now());
            why && !std::exchange(is_ending_, true)) {
            spdlog::info("this server was allocated and {}, so it ends", *why);
            hooks_.stop_server();
        }
    }

    void report_shutdown() {
        for (const Time end = clock_now() + time_to_report_shutdown; clock_now() < end;) {
            is_silent_ = false;
            if (attempt("shutdown", [this] { sidecar_.shutdown(); })) {
                return;
            }
            sleep_for(250ms);
        }
    }

private:
    /// Warns once for each kind of call, until one succeeds. Once the sidecar has been silent, the
    /// rest of the round is not waited for.
    bool attempt(std::string_view kind, const std::function<void()>& call) {
        if (is_silent_) {
            return false;
        }
        try {
            call();
            failing_.erase(kind);
            return true;
        } catch (const SidecarError& error) {
            is_silent_ = !error.answered;
            if (failing_.insert(kind).second) {
                spdlog::warn("{}; the server keeps trying", error.what());
            }
            return false;
        }
    }

    void publish_link() {
        if (resource_.where && resource_.where != published_) {
            const std::string link = ServerAddress{*resource_.where, key_}.text();
            sidecar_.annotate("link", link);
            published_ = resource_.where;
            spdlog::info("Agones has this server at {}", link);
        }
    }

    void count_players(const Pulse& pulse) {
        const std::pair count(pulse.people.present + pulse.people.awaited, pulse.capacity);
        if (count != counted_) {
            sidecar_.count_players(count.first, count.second);
            counted_ = count;
        }
    }

    void become_ready() {
        // If only the answer was lost, saying it again would undo an allocation.
        if (!is_ready_ && !resource_.is_allocated) {
            sidecar_.ready();
            spdlog::info("Agones knows that this server is ready");
        }
        is_ready_ = true;
    }

    Sidecar sidecar_;
    Fingerprint key_;
    FleetHooks hooks_;
    GameServer resource_;
    Allocation allocation_;
    std::optional<Tick> last_tick_;
    std::optional<HostAndPort> published_;
    std::optional<std::pair<int, int>> counted_;
    std::set<std::string_view> failing_;
    bool is_silent_ = false;
    bool is_ready_ = false;
    bool is_ending_ = false;
};

} // namespace

FleetReporter::FleetReporter(std::uint16_t sidecar_port, const Fingerprint& key, FleetHooks hooks)
    : thread_([sidecar_port, key, hooks = std::move(hooks), stop = stop_] {
          Rounds rounds(sidecar_port, key, hooks);
          do {
              rounds.run_one();
          } while (!stop.wait_for(report_interval));
          rounds.report_shutdown();
      }) {}

} // namespace raywire
