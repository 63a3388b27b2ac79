#include "tools/swarm/swarm.hpp"

#include "platform/net/resolver.hpp"
#include "platform/process.hpp"
#include "tools/swarm/swarm_member.hpp"

#include <fmt/core.h>

#include <deque>

namespace raywire::tool {
namespace {

using namespace std::chrono_literals;

/// Real clients do not all send at the same instant, so the swarm takes turns within each tick.
constexpr int turns_a_tick = 8;
constexpr Duration turn_length = std::chrono::ceil<Duration>(Ticks{1}) / turns_a_tick;
constexpr int most_joining_at_once = 64;
constexpr int most_with_own_sockets = 256;
constexpr auto time_to_join = 60s;

class Swarm {
public:
    Swarm(const SwarmOptions& options, const ServerAddress& server)
        : commons_{options, server, DnsLookup(server.where).get()},
          shows_progress_(stderr_is_terminal()) {
        commons_.loop.on_signal([this](Signal) { interrupted_ = true; });
    }

    const SwarmTally& run() {
        SwarmTally& tally = commons_.tally;
        const Time give_up = clock_now() + time_to_join;
        while (!interrupted_ && clock_now() < give_up && admit_more()) {
            take_turn("joining");
        }
        tally.snapshots = tally.corrections = tally.bytes_down = 0;
        tally.seconds_played = 0;
        const auto end = clock_now() + std::chrono::duration<double>(commons_.options.seconds);
        while (!interrupted_ && clock_now() < end && has_anyone()) {
            take_turn("playing");
        }
        if (shows_progress_) {
            fmt::print(stderr, "\r\x1b[K");
        }
        return tally;
    }

private:
    /// False once everyone is in, or has failed to get in.
    bool admit_more() {
        auto joining = std::ranges::count_if(members_, &SwarmMember::is_joining);
        // Where no one answers, there is no point in waiting for each batch in turn.
        const bool hopeless = commons_.tally.joined == 0 && commons_.tally.failed > 0;
        while (!hopeless && std::ssize(members_) < commons_.options.clients &&
               (joining < most_joining_at_once || commons_.options.churn)) {
            if (shares_sockets() && members_.size() % group_size() == 0) {
                sockets_.emplace_back(commons_.loop);
            }
            members_
                .emplace_back(commons_, static_cast<int>(members_.size()) + 1,
                              shares_sockets() ? &sockets_.back() : nullptr)
                .update(clock_now());
            ++joining;
        }
        return joining > 0 && !commons_.options.churn;
    }

    /// Simulated faults and churn need a socket for each member.
    bool shares_sockets() const {
        const SwarmOptions& options = commons_.options;
        return options.clients > most_with_own_sockets && !options.churn && options.lag_ms == 0 &&
               options.loss_percent == 0;
    }

    std::size_t group_size() const { return shares_sockets() ? SharedSocket::most_sessions : 1; }

    void update_group(std::size_t group) {
        const std::size_t end = std::min((group + 1) * group_size(), members_.size());
        for (std::size_t i = group * group_size(); i < end; ++i) {
            members_[i].prefetch();
        }
        const Time now = clock_now();
        if (shares_sockets()) {
            sockets_[group].receive(now);
        }
        for (std::size_t i = group * group_size(); i < end; ++i) {
            members_[i].update(now);
        }
        if (shares_sockets()) {
            sockets_[group].flush();
        }
    }

    bool has_anyone() const {
        return commons_.options.churn || std::ranges::any_of(members_, &SwarmMember::is_connected);
    }

    void take_turn(std::string_view doing) {
        sleep_until(next_turn_);
        next_turn_ = std::max(next_turn_ + turn_length, clock_now() - turn_length);
        for (std::size_t group = turns_ % turns_a_tick; group * group_size() < members_.size();
             group += turns_a_tick) {
            update_group(group);
        }
        if (++turns_ % (turns_a_tick * 12) != 0) {
            return;
        }
        commons_.loop.poll();
        if (shows_progress_) {
            const SwarmTally& tally = commons_.tally;
            fmt::print(stderr, "\r{}: {} of {} joined, {} dropped, {:.0f} s\x1b[K", doing,
                       tally.joined, commons_.options.clients, tally.dropped,
                       Seconds(clock_now() - began_).count());
        }
    }

    SwarmCommons commons_;
    std::deque<SharedSocket> sockets_;
    std::deque<SwarmMember> members_;
    bool shows_progress_;
    bool interrupted_ = false;
    Time began_ = clock_now();
    Time next_turn_ = began_;
    std::size_t turns_ = 0;
};

} // namespace

SwarmTally run_swarm(const SwarmOptions& options) {
    constexpr std::size_t other_files = 32;
    allow_open_files(options.clients + other_files);
    return Swarm(options, ServerAddress::parse(options.address)).run();
}

} // namespace raywire::tool
