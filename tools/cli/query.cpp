#include "tools/cli/query.hpp"

#include "client/net/server_browser.hpp"
#include "platform/net/resolver.hpp"
#include "platform/process.hpp"

#include <fmt/core.h>
#include <nlohmann/json.hpp>

namespace raywire::tool {
namespace {

ServerListing ask(const HostAndPort& server) {
    ServerBrowser browser({server.text()});
    const ServerListing& listing = browser.listings().front();
    while (browser.update(), !listing.info && listing.problem.empty()) {
        sleep_for(std::chrono::microseconds{200});
    }
    if (!listing.info) {
        throw std::runtime_error(fmt::format("{}: {}", server.text(), listing.problem));
    }
    return listing;
}

void print_json(const ServerInfo& info, double ping_ms) {
    auto scores = nlohmann::ordered_json::array();
    for (const ServerInfo::Score& row : info.scores) {
        scores.push_back({{"name", row.name}, {"frags", row.frags}, {"deaths", row.deaths}});
    }
    const nlohmann::ordered_json json = {{"name", info.name},
                                         {"map", info.map},
                                         {"mode", info.mode},
                                         {"players", info.players},
                                         {"max_players", info.max_players},
                                         {"needs_password", info.needs_password},
                                         {"ping_ms", std::round(10 * ping_ms) / 10},
                                         {"scores", scores}};
    fmt::print("{}\n", json.dump(2));
}

void print_text(const ServerInfo& info, double ping_ms) {
    fmt::print("{}\n{} ({}), {} of {} players, {:.1f} ms{}\n", info.name, info.map, info.mode,
               info.players, info.max_players, ping_ms,
               info.needs_password ? ", needs a password" : "");
    if (!info.scores.empty()) {
        fmt::print("\nfrags deaths  name\n");
    }
    for (const ServerInfo::Score& row : info.scores) {
        fmt::print("{:>5} {:>6}  {}\n", row.frags, row.deaths, row.name);
    }
}

} // namespace

int query(const QueryOptions& options) {
    const ServerListing listing = ask(HostAndPort::parse(options.address));
    (options.json ? print_json : print_text)(*listing.info, listing.ping_ms);
    return 0;
}

} // namespace raywire::tool
