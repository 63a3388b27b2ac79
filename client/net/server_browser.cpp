#include "client/net/server_browser.hpp"

#include "common/net/plain.hpp"
#include "platform/net/resolver.hpp"
#include "platform/net/udp_socket.hpp"

namespace raywire {
namespace {

using namespace std::chrono_literals;

constexpr auto round_interval = 500ms;
constexpr auto reply_timeout = 3s;
constexpr std::size_t most_listings = 256;

} // namespace

struct ServerBrowser::State {
    /// The query state of the listing with the same index.
    struct Target {
        std::optional<DnsLookup> lookup;
        std::vector<Address> addresses;
        Time last_heard = clock_now();
    };

    EventLoop loop;
    UdpSocket socket{loop};
    std::optional<std::uint16_t> lan_port;
    std::vector<ServerListing> listings;
    std::vector<Target> targets;

    /// A nonce is `secret` + round * `most_listings` + the index of a listing, so a reply
    /// identifies its listing and when its query was sent.
    std::uint32_t secret = random_number();
    std::uint32_t rounds = 0;
    std::array<Time, 8> round_times{};

    void finish_lookups();
    void send_queries(Time now);
    void handle_reply(const Address& from, plain::Info info, Time now);
    void expire_listings(Time now);
};

void ServerBrowser::State::finish_lookups() {
    for (std::size_t i = 0; i < targets.size(); ++i) {
        Target& target = targets[i];
        try {
            if (auto addresses = target.lookup ? target.lookup->result() : std::nullopt) {
                target = {.addresses = std::move(*addresses)};
            }
        } catch (const std::runtime_error& error) {
            listings[i].problem = error.what();
            target.lookup.reset();
        }
    }
}

void ServerBrowser::State::send_queries(Time now) {
    round_times[rounds % round_times.size()] = now;
    const auto query = [this](const std::vector<Address>& addresses, std::size_t index) {
        const auto nonce = static_cast<std::uint32_t>(secret + rounds * most_listings + index);
        for (const Address& address : addresses) {
            socket.send(address, write_plain(plain::Query{nonce}));
        }
    };
    if (lan_port) {
        query(broadcast_addresses(*lan_port), 0);
    }
    for (std::size_t i = 0; i < targets.size(); ++i) {
        query(targets[i].addresses, i);
    }
    ++rounds;
}

void ServerBrowser::State::handle_reply(const Address& from, plain::Info info, Time now) {
    const std::size_t round = (info.nonce - secret) / most_listings;
    std::size_t index = (info.nonce - secret) % most_listings;
    if (round >= rounds || rounds - round > round_times.size()) {
        return;
    }
    if (lan_port) {
        index =
            std::ranges::find(listings, from.text(), &ServerListing::address) - listings.begin();
        if (index == listings.size() && index < most_listings) {
            listings.push_back({from.text()});
            targets.emplace_back();
        }
    }
    if (index < listings.size()) {
        const Seconds ping = now - round_times[round % round_times.size()];
        listings[index] = {listings[index].address, std::move(info.server), 1000 * ping.count()};
        targets[index].last_heard = now;
    }
}

void ServerBrowser::State::expire_listings(Time now) {
    for (std::size_t i = listings.size(); i-- > 0;) {
        if (now < targets[i].last_heard + reply_timeout) {
            continue;
        }
        if (lan_port) {
            listings.erase(listings.begin() + static_cast<std::ptrdiff_t>(i));
            targets.erase(targets.begin() + static_cast<std::ptrdiff_t>(i));
        } else if (!targets[i].addresses.empty()) {
            listings[i].info.reset();
            listings[i].problem = "no answer: check the address, and that the server is running";
        }
    }
}

ServerBrowser::ServerBrowser(const std::vector<std::string>& addresses)
    : state_(std::make_unique<State>()) {
    for (std::size_t i = 0; i < std::min(addresses.size(), most_listings); ++i) {
        ServerListing& listing = state_->listings.emplace_back(ServerListing{addresses[i]});
        try {
            state_->targets.emplace_back().lookup.emplace(HostAndPort::parse(listing.address));
        } catch (const std::runtime_error& error) {
            listing.problem = error.what();
        }
    }
}

ServerBrowser ServerBrowser::on_lan(std::uint16_t port) {
    ServerBrowser browser(std::vector<std::string>{});
    browser.state_->lan_port = port;
    // Broadcasts are IPv4's, and only Linux is known to send them from an IPv6 socket.
    browser.state_->socket = UdpSocket(browser.state_->loop, Address::parse("0.0.0.0"));
    browser.state_->socket.allow_broadcast();
    return browser;
}

ServerBrowser::ServerBrowser(ServerBrowser&&) noexcept = default;
ServerBrowser& ServerBrowser::operator=(ServerBrowser&&) noexcept = default;
ServerBrowser::~ServerBrowser() = default;

void ServerBrowser::update() {
    State& state = *state_;
    const Time now = clock_now();
    state.finish_lookups();
    if (state.rounds == 0 ||
        now >= state.round_times[(state.rounds - 1) % state.round_times.size()] + round_interval) {
        state.send_queries(now);
    }
    state.socket.receive([&state](const Address& from, Bytes datagram) {
        auto answer = read_plain(datagram);
        if (auto* info = answer ? std::get_if<plain::Info>(&*answer) : nullptr) {
            state.handle_reply(from, std::move(*info), clock_now());
        }
    });
    state.expire_listings(now);
}

const std::vector<ServerListing>& ServerBrowser::listings() const {
    return state_->listings;
}

} // namespace raywire
