#include "server/program/outreach.hpp"

#include "platform/output.hpp"
#include "server/run/links.hpp"

#include <spdlog/spdlog.h>

namespace raywire {
namespace {

Pulse pulse_of(const Server& server) {
    const int held = server.slots_held();
    return {server.next_tick() ? std::optional(server.match().arena().tick) : std::nullopt,
            {server.human_count() - held, held, server.counters().joins},
            server.settings().max_players};
}

/// Prints the link that now works from outside, if there is one and it is new.
void report_port(const PortStatus& status, const Address& listening, const ServerAddress& first,
                 bool is_named) {
    spdlog::log(status.is_reachable() ? spdlog::level::info : spdlog::level::warn, "{}",
                status.sentence());
    const Fingerprint& key = first.key.value();
    const auto outside = status.public_address();
    const auto link =
        outside ? ServerAddress{HostAndPort::of(*outside), key} : ipv6_link(listening, key);
    if (link && link != first && !is_named) {
        print_line(link->text());
    }
}

} // namespace

Outreach::Outreach(const ServerConfig& config, const Key& identity, ServerRunner& runner) {
    const Address listening = runner.local_address();
    const Fingerprint key = Fingerprint::of(identity);
    const bool is_named = !config.public_address.empty();
    const ServerAddress link =
        is_named ? ServerAddress{HostAndPort::parse(config.public_address, listening.port), key}
                 : nearby_link(listening, key);
    print_line(link.text());

    if (config.opens_port) {
        spdlog::info("{}", PortStatus{.inside = listening}.sentence());
        mapper_.emplace(listening, config.port_lease,
                        [=, post = runner.loop().poster()](const PortStatus& status) {
                            post([=] { report_port(status, listening, link, is_named); });
                        });
    }
    if (config.sidecar_port) {
        const auto take_pulse = [&runner] {
            return runner.loop().ask([&runner] { return pulse_of(runner.server()); },
                                     std::chrono::seconds{1});
        };
        fleet_.emplace(*config.sidecar_port, key,
                       FleetHooks{take_pulse, [&runner] { runner.stop(); }});
    }
}

} // namespace raywire
