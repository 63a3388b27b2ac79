#include "server/run/runner.hpp"

#include "platform/detached_thread.hpp"
#include "platform/net/resolver.hpp"
#include "platform/output.hpp"
#include "platform/process.hpp"
#include "server/run/redaction.hpp"

#include <spdlog/spdlog.h>

#include <utility>

namespace raywire {
namespace {

using namespace std::chrono_literals;

/// With more clients than this, waking for each datagram would cost more than handling it. The
/// socket is then polled, often enough that its buffer does not overflow.
constexpr std::size_t few_clients = 4;
constexpr int datagrams_between_drains = 128;
constexpr auto longest_between_drains = 4ms;
/// With fewer, huge pages would cost more memory than they save time.
constexpr int many_players = 256;
constexpr std::size_t bytes_a_player = 96 << 10;
/// How long a stopping server waits for clients that have not answered its goodbye.
constexpr auto longest_goodbye = 1s;

} // namespace

SharedPack load_level(const std::string& name_or_path, const std::optional<SaveFolder>& saves) {
    return std::make_shared<LevelPack>(load_and_resume(name_or_path, saves).map.bundle);
}

ServerRunner::ServerRunner(const Listen& listen, ServerSettings settings, SharedPack level,
                           const KeyPair& identity, ServerHooks hooks,
                           std::optional<SaveFolder> saves)
    : socket_(loop_, listen.address, listen.port), saves_(std::move(saves)),
      server_(std::move(settings), std::move(level), identity, with_io(std::move(hooks)),
              random_number()) {
    socket_.prepare_to_serve();
    if (const int places = server_.settings().max_players; places >= many_players) {
        prefer_huge_pages(places * bytes_a_player);
    }
    stop_waiting_for_output();
}

void ServerRunner::run(const std::function<void(Duration)>& after_tick) {
    Time now;
    const UdpSocket::Receive receive = [&](const Address& from, Bytes datagram) {
        server_.receive(from, datagram, now);
    };
    while (!server_.stop_requested()) {
        wait_for_work();
        now = clock_now();
        socket_.receive(receive, [this](Bytes datagram) { server_.prefetch_client(datagram); });
        run_due_ticks(after_tick);
    }
    server_.shut_down("the server has been stopped");
    socket_.flush();
    for (const Time end = now + longest_goodbye; server_.is_saying_goodbye() && now < end;) {
        sleep_for(longest_between_drains);
        now = clock_now();
        socket_.receive(receive);
        socket_.flush();
    }
}

/// A server that is behind catches up without waiting or reading, either of which can take longer
/// than a tick on a busy machine. Slow ticks still have the socket read between them.
void ServerRunner::run_due_ticks(const std::function<void(Duration)>& after_tick) {
    Time now = clock_now();
    for (const Time next_drain = now + longest_between_drains; now < next_drain;) {
        const bool ticked = server_.step(now);
        socket_.flush();
        if (!ticked) {
            return;
        }
        const Time began = std::exchange(now, clock_now());
        if (after_tick) {
            after_tick(now - began);
        }
    }
}

void ServerRunner::stop() {
    loop_.post([this] { server_.request_stop(); });
}

ServerHooks ServerRunner::with_io(ServerHooks hooks) {
    hooks.send = [this](const Address& to, Bytes datagram) { socket_.send_later(to, datagram); };
    hooks.log = [this](Severity severity, const std::string& line) {
        spdlog::log(severity == Severity::warning ? spdlog::level::warn : spdlog::level::info, "{}",
                    redacted(line, server_.settings()));
    };
    hooks.load_map = [this](const std::string& name_or_path) { load_in_background(name_or_path); };
    hooks.in_background = [this](std::function<void()> work, std::function<void()> then) {
        loader_.post([post = loop_.poster(), work = std::move(work), then = std::move(then)] {
            work();
            post(then);
        });
    };
    hooks.look_up = [post = loop_.poster()](const HostAndPort& name, const auto& found) {
        run_detached([=] {
            std::vector<Address> addresses;
            try {
                addresses = DnsLookup(name).get();
            } catch (const std::runtime_error&) {
                addresses.clear(); // The announcer warns if that lasts.
            }
            post([found, addresses] { found(addresses); });
        });
    };
    if (saves_) {
        hooks.save_game = std::bind_front(&SaveWriter::write, &*saves_);
    }
    return hooks;
}

void ServerRunner::load_in_background(const std::string& name_or_path) {
    const auto saves = saves_ ? std::optional(saves_->folder()) : std::nullopt;
    loader_.post([this, post = loop_.poster(), name_or_path, saves] {
        try {
            post([this, level = load_level(name_or_path, saves)] { server_.map_loaded(level); });
        } catch (const std::exception& error) {
            post([this, why = std::string(error.what())] { server_.map_failed(why); });
        }
    });
}

void ServerRunner::wait_for_work() {
    const std::optional<Time> tick = server_.next_tick();
    const std::size_t clients = server_.clients().all().size();
    if (clients <= few_clients) {
        socket_.wake_when_readable();
        loop_.wait(tick ? tick : server_.next_heartbeat());
        return;
    }
    const Duration pause =
        std::min<Duration>(Duration{1s} * datagrams_between_drains / (ticks_per_second * clients),
                           longest_between_drains);
    sleep_until(std::min(*tick, clock_now() + pause));
    if (clock_now() >= *tick) {
        loop_.poll();
    }
}

} // namespace raywire
