#include "platform/router/port_mapper.hpp"

#include "platform/router/gateway.hpp"

#include <utility>

namespace raywire {
namespace {

using Outcome = PortStatus::Outcome;

constexpr Duration longest_before_retry = std::chrono::minutes{1};
constexpr Duration least_between_requests = std::chrono::seconds{1};

/// The IPv4 network by which `server` reaches the internet.
std::optional<LocalNetwork> home_of(const Address& server) {
    for (const LocalNetwork& network : local_networks()) {
        const Address& own = network.subnet.address;
        if (own.is_v4() && (!is_unicast(server) || own.ip == server.ip) &&
            (network.gateway || is_public(own) || is_behind_carrier_nat(own))) {
            return network;
        }
    }
    return std::nullopt;
}

class Lease {
public:
    Lease(const Address& server, std::chrono::seconds length, StopFlag stop)
        : server_(server), length_(length), mapping_{server.port, server.port, length},
          stop_(std::move(stop)) {}
    Lease(const Lease&) = delete;
    Lease& operator=(const Lease&) = delete;
    ~Lease() {
        try {
            if (holder_ != nullptr) {
                holder_->unmap(mapping_);
            }
        } catch (
            const std::runtime_error&) { // NOLINT(bugprone-empty-catch): it runs out by itself.
        }
    }

    PortStatus renew() {
        const auto home = home_of(server_);
        if (!home) {
            return {Outcome::offline, server_};
        }
        Address inside = home->subnet.address;
        inside.port = server_.port;
        if (holder_ != nullptr && inside == held_for_) {
            // Otherwise it is searched for again, since a restart may have moved its service.
            if (PortStatus renewed = ask([this] { return holder_; }, inside);
                renewed.is_reachable()) {
                return renewed;
            }
        }
        PortStatus status{Outcome::no_answer, inside};
        const auto consider = [&](const std::function<std::shared_ptr<Gateway>()>& find) {
            if (status.outcome == Outcome::no_answer && !stop_.is_set()) {
                status = ask(find, inside);
            }
        };
        if (home->gateway) {
            // In this order, and no further once one has answered: to refuse a NAT-PMP request,
            // miniupnpd tries every port, and answers nobody for a minute or more.
            consider([&home] { return upnp_gateway(*home); });
            consider([&home] { return nat_pmp_gateway(*home); });
        }
        if (status.outcome == Outcome::no_answer && is_public(inside)) {
            return {Outcome::direct, inside, inside};
        }
        if (status.outcome == Outcome::no_answer && is_behind_carrier_nat(inside)) {
            return {Outcome::behind_nat, inside, inside};
        }
        return status;
    }

    Duration pause_after(const PortStatus& status) const {
        const Duration half = Duration(std::min(mapping_.lease, length_)) / 2;
        return std::max(status.outcome == Outcome::no_answer || status.outcome == Outcome::offline
                            ? std::min(half, longest_before_retry)
                            : half,
                        least_between_requests);
    }

private:
    PortStatus ask(const std::function<std::shared_ptr<Gateway>()>& find, const Address& inside) {
        std::optional<Address> outside;
        try {
            const std::shared_ptr<Gateway> gateway = find();
            outside = gateway->outside_address();
            if (!outside || !is_public(*outside)) {
                return {Outcome::behind_nat, inside, outside};
            }
            outside->port = inside.port;
            if (stop_.is_set()) { // There may be no time left to give it back.
                return {};
            }
            mapping_ = gateway->map({inside.port, mapping_.outside_port, length_});
            holder_ = gateway;
            held_for_ = inside;
            outside->port = mapping_.outside_port;
            return {Outcome::open, inside, outside, std::string(gateway->protocol())};
        } catch (const GatewayRefusal& refusal) {
            return {Outcome::refused, inside, outside, refusal.what()};
        } catch (const GatewaySilence&) {
            return outside ? PortStatus{Outcome::refused, inside, outside, "it ignored the request"}
                           : PortStatus{Outcome::no_answer, inside};
        }
    }

    Address server_;
    std::chrono::seconds length_;
    PortMapping mapping_;
    std::shared_ptr<Gateway> holder_; ///< It granted `mapping_`.
    Address held_for_;
    StopFlag stop_;
};

} // namespace

PortMapper::PortMapper(const Address& server, std::chrono::seconds lease, Report report) {
    worker_.post([server, length = lease, report = std::move(report), stop = stop_] {
        Lease held(server, length, stop);
        PortStatus last;
        do {
            const PortStatus status = held.renew();
            if (std::exchange(last, status) != status && !stop.is_set()) {
                report(status);
            }
        } while (!stop.wait_for(held.pause_after(last)));
    });
}

} // namespace raywire
