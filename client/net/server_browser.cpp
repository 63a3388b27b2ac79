#include "client/net/server_browser.hpp"

#include "client/browser/master_query.hpp"
#include "common/discovery/master_protocol.hpp"
#include "platform/net/local_networks.hpp"
#include "platform/net/resolver.hpp"
#include "platform/net/udp_socket.hpp"

#include <fmt/core.h>

#include <list>
#include <mutex>
#include <thread>

namespace raywire {
namespace {

using namespace std::chrono_literals;

constexpr auto browser_step = 8ms;
constexpr auto broadcast_interval = 1s;
/// A long table that is sorted anew more often than this cannot be read.
constexpr auto longest_between_views = 250ms;
constexpr auto between_views_per_server = 2ms;

struct PendingLookup {
    DnsLookup lookup;
    std::function<void(std::vector<Address>)> found;
    std::function<void(const std::string&)> failed;
};

} // namespace

class ServerBrowser::State {
public:
    explicit State(const BrowserSources& sources)
        : poller_(send_, sources.wants_scores), lan_port_(sources.lan_port) {
        socket_.accept_long_datagrams();
        if (lan_port_) {
            // Broadcasts are IPv4's, and only Linux is known to send them from an IPv6 socket.
            lan_socket_.emplace(loop_, Address::parse("0.0.0.0")).allow_broadcast();
        }
        thread_ = std::jthread([this, sources](const std::stop_token& stop) {
            begin(sources);
            while (!stop.stop_requested()) {
                step();
            }
        });
    }

    std::shared_ptr<const BrowserView> view() const {
        const std::scoped_lock lock(mutex_);
        return view_;
    }

private:
    void begin(const BrowserSources& sources) {
        for (const std::string& address : sources.saved) {
            add_named(address, Source::saved);
        }
        for (const std::string& address : sources.recent) {
            add_named(address, Source::recent);
        }
        for (const std::string& address : sources.masters) {
            add_master(address);
        }
    }

    void add_named(const std::string& address, Source source) {
        const ServerPoller::Id id = poller_.add_named(address, source);
        const auto failed = std::bind_front(&ServerPoller::failed, &poller_, id);
        try {
            const ServerAddress name = ServerAddress::parse(address);
            const auto found = [this, id, name](std::vector<Address> addresses) {
                poller_.resolved(id, name, std::move(addresses), clock_now());
            };
            lookups_.push_back({DnsLookup(name.where), found, failed});
        } catch (const std::runtime_error& error) {
            poller_.failed(id, error.what());
        }
    }

    void add_master(const std::string& address) {
        const auto failed = [this](const std::string& sentence) {
            master_problems_.push_back(sentence);
            --masters_left_;
        };
        ++masters_left_;
        try {
            const HostAndPort name = master::parse_address(address);
            const auto found = [this, name](std::vector<Address> addresses) {
                masters_.emplace_back(name, MasterQuery(std::move(addresses)));
            };
            lookups_.push_back({DnsLookup(name), found, failed});
        } catch (const std::runtime_error& error) {
            failed(error.what());
        }
    }

    void step() {
        finish_lookups();
        update_masters();
        broadcast();
        poller_.update(clock_now());
        publish();

        socket_.wake_when_readable();
        if (lan_socket_) {
            lan_socket_->wake_when_readable();
        }
        loop_.wait(clock_now() + browser_step);
        socket_.receive(std::bind_front(&State::receive, this));
        if (lan_socket_) {
            lan_socket_->receive(std::bind_front(&State::receive_from_lan, this));
        }
    }

    void finish_lookups() {
        lookups_.remove_if([](const PendingLookup& pending) {
            try {
                auto addresses = pending.lookup.result();
                if (addresses) {
                    pending.found(std::move(*addresses));
                    return true;
                }
                return false;
            } catch (const std::runtime_error& error) {
                pending.failed(error.what());
                return true;
            }
        });
    }

    void update_masters() {
        for (auto& [name, query] : masters_) {
            if (query.is_done()) {
                continue;
            }
            query.update(clock_now(), send_);
            masters_left_ -= query.is_done() ? 1 : 0;
            if (query.is_done() && !query.has_answered()) {
                master_problems_.push_back(
                    fmt::format("the master {} does not answer: check its address", name.text()));
            }
        }
    }

    void broadcast() {
        if (const Time now = clock_now(); lan_port_ && lan_socket_ && now >= next_broadcast_) {
            next_broadcast_ = now + broadcast_interval;
            own_networks_ = local_networks();
            const auto query = poller_.lan_query(clock_now());
            lan_socket_->send(Address::parse("127.0.0.1", *lan_port_).value(), query);
            for (const LocalNetwork& network : own_networks_) {
                if (network.has_broadcast) {
                    lan_socket_->send({network.subnet.last().ip, *lan_port_}, query);
                }
            }
        }
    }

    void receive(const Address& from, Bytes datagram) {
        const Time now = clock_now();
        poller_.receive(from, datagram, now);
        for (auto& [name, query] : masters_) {
            for (const Address& server : query.receive(from, datagram, now)) {
                poller_.add_listed(server);
            }
        }
    }

    void receive_from_lan(const Address& from, Bytes datagram) {
        // A server on this machine has answered on loopback too.
        if (std::ranges::none_of(own_networks_, [&from](const LocalNetwork& network) {
                return network.subnet.address.ip == from.ip;
            })) {
            poller_.receive(from, datagram, clock_now());
        }
    }

    void publish() {
        const std::pair state(poller_.revision(), masters_left_);
        if (state == published_ || clock_now() < next_view_) {
            return;
        }
        published_ = state;
        auto view = std::make_shared<BrowserView>(
            BrowserView{poller_.listings(), poller_.progress(), master_problems_});
        view->lists.is_over &= masters_left_ == 0;
        next_view_ =
            clock_now() + std::min<Duration>(between_views_per_server * view->servers.size(),
                                             longest_between_views);
        const std::scoped_lock lock(mutex_);
        view_ = std::move(view);
    }

    EventLoop loop_;
    UdpSocket socket_{loop_};
    std::optional<UdpSocket> lan_socket_;
    SendDatagram send_ = std::bind_front(&UdpSocket::send, &socket_);
    ServerPoller poller_;
    std::list<PendingLookup> lookups_;
    std::vector<std::pair<HostAndPort, MasterQuery>> masters_;
    int masters_left_ = 0;
    std::vector<std::string> master_problems_;
    std::optional<std::uint16_t> lan_port_;
    std::vector<LocalNetwork> own_networks_;
    Time next_broadcast_;
    Time next_view_;
    std::optional<std::pair<std::uint64_t, int>> published_;

    mutable std::mutex mutex_;
    std::shared_ptr<const BrowserView> view_ = std::make_shared<BrowserView>();
    std::jthread thread_; ///< Last, since it uses all the rest.
};

ServerBrowser::ServerBrowser(const BrowserSources& sources)
    : state_(std::make_unique<State>(sources)) {}

ServerBrowser::~ServerBrowser() = default;

std::shared_ptr<const BrowserView> ServerBrowser::view() const {
    return state_->view();
}

} // namespace raywire
