// A real server and real sessions, joined by simulated links, in virtual time.
#pragma once

#include "client/session/session.hpp"
#include "common/net/simulated_link.hpp"
#include "server/host/server.hpp"

#include <deque>

namespace raywire::test {

using namespace std::chrono_literals;

/// Each way; a 200 ms round trip.
constexpr LinkFaults bad_link{.delay = 100ms, .jitter = 30ms, .loss = 0.2F, .duplicates = 0.05F};

/// One client's machine.
struct Seat {
    using Brain = std::function<Intent(const WorldView&, Seconds elapsed)>;

    Address address;
    SimulatedLink up;
    SimulatedLink down;
    std::optional<Session> session;
    Brain brain = [](const WorldView&, Seconds) { return Intent{}; };
    Duration frame = 16'667us;
    double clock_rate = 1;
    std::function<bool(const Key&)> trusts = [](const Key&) { return true; };

    Time next_frame;
    Time last_frame;
    Time clock{1h};

    const WorldView& view() const { return session->view(); }
    bool is_playing() const { return view().stage == Stage::playing; }
    void set_faults(const LinkFaults& faults);
    void hold(const Intent& intent);
    void wander(std::uint64_t seed, bool fights = false);
};

class Network {
public:
    explicit Network(SharedPack level, ServerSettings settings = {}, std::uint64_t seed = 1);

    /// Starts a client. It has an address of its own, which is not loopback, until that is changed.
    Seat& connect(LinkFaults faults = {}, SessionOptions options = {});
    /// Also runs until it is playing, or has ended.
    Seat& join(LinkFaults faults = {}, SessionOptions options = {});

    void run(Duration duration);
    /// False if `done` does not come true within `limit`.
    bool run_until(const std::function<bool()>& done, Duration limit);
    /// What the server sends at once in answer to a datagram from a stranger.
    std::vector<std::vector<std::uint8_t>> ask(const Address& from, Bytes datagram);
    CommandResult command(std::string_view line);

    /// The server's own record, which tests may also set.
    Player& player(const Seat& seat);

    Time now{24h};
    KeyPair identity = KeyPair::generate();
    std::optional<Fingerprint> link_key;    ///< Of the link that new clients come by.
    std::map<std::string, SharedPack> maps; ///< What the server can load.
    std::vector<std::string> log;
    std::vector<SavedGame> saves;
    std::function<void(const Address&, Bytes)> watch_down;
    std::function<void(Bytes)> watch_up;
    /// The server's own line, which all that it sends shares on the way to each seat's link.
    SimulatedLink uplink;
    /// Told how long each datagram waits there; none for one that is dropped.
    std::function<void(std::optional<Duration>)> watch_uplink;
    bool server_is_up = true;
    bool holds_jobs = false; ///< The server's work in the background does not finish meanwhile.
    std::deque<Seat> seats;
    Server server;

private:
    ServerHooks hooks();
    void step(Time limit);
    void forward_uplink();
    void play_frame(Seat& seat);

    Random random_;
    std::optional<std::string> loading_;
    std::deque<std::function<void()>> jobs_;
    std::vector<std::vector<std::uint8_t>>* answers_ = nullptr;
};

} // namespace raywire::test
