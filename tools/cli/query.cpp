#include "tools/cli/query.hpp"

#include "client/browser/server_order.hpp"
#include "client/net/server_browser.hpp"
#include "platform/process.hpp"

#include <fmt/format.h>
#include <nlohmann/json.hpp>
#include <spdlog/spdlog.h>

namespace raywire::tool {
namespace {

std::shared_ptr<const BrowserView> browse(const BrowserSources& sources,
                                          bool (*is_enough)(const BrowserView&)) {
    const ServerBrowser browser(sources);
    for (;; sleep_for(std::chrono::milliseconds{1})) {
        if (auto view = browser.view(); is_enough(*view)) {
            return view;
        }
    }
}

nlohmann::ordered_json json_of(const ServerListing& server) {
    const ServerInfo& info = server.info.value();
    auto scores = nlohmann::ordered_json::array();
    for (const ServerInfo::Score& row : info.scores) {
        scores.push_back({{"name", row.name}, {"frags", row.frags}, {"deaths", row.deaths}});
    }
    return {{"name", info.name},
            {"map", info.map},
            {"mode", info.mode},
            {"players", info.players},
            {"bots", info.bots},
            {"max_players", info.max_players},
            {"needs_password", info.needs_password},
            {"ping_ms", std::round(10.0 * server.ping_ms) / 10},
            {"scores", scores}};
}

void print_server(const ServerInfo& info, double ping_ms) {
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

void print_list(std::span<const ServerRow> rows) {
    std::size_t address_width = 7;
    for (const ServerRow& row : rows) {
        address_width = std::max(address_width, row.server->address.size());
    }
    const auto print_row = [address_width](const auto& address, const auto&... others) {
        fmt::print("{:<{}}  {:>5}  {:>7}  {:>4}  {:<10}  {:<16}  {}\n", address, address_width,
                   others...);
    };
    print_row("address", "ping", "players", "bots", "mode", "map", "name");
    for (const ServerRow& row : rows) {
        const ServerInfo& info = row.server->info.value();
        print_row(row.server->address, std::lround(row.server->ping_ms),
                  fmt::format("{}/{}", info.players, info.max_players), info.bots, info.mode,
                  info.map, info.name + (info.needs_password ? " (password)" : ""));
    }
}

void print_json_list(std::span<const ServerRow> rows) {
    auto servers = nlohmann::ordered_json::array();
    for (const ServerRow& row : rows) {
        servers.push_back(nlohmann::ordered_json::object({{"address", row.server->address}}));
        servers.back().update(json_of(*row.server));
    }
    fmt::print("{}\n", servers.dump(2));
}

void warn_of_gaps(const BrowserView& view) {
    for (const std::string& problem : view.master_problems) {
        spdlog::warn("{}", problem);
    }
    if (view.lists.silent > 0) {
        spdlog::warn("{} of the listed servers did not answer", view.lists.silent);
    }
    if (view.lists.unasked > 0) {
        spdlog::warn("{} were not asked, since too many others at their addresses were silent",
                     view.lists.unasked);
    }
}

} // namespace

int query(const QueryOptions& options) {
    const std::string address = ServerAddress::parse(options.address).where.text();
    const auto view =
        browse({.saved = {address}, .wants_scores = true}, [](const BrowserView& now) {
            return !now.servers.empty() && (now.servers[0].info || !now.servers[0].problem.empty());
        });
    const ServerListing& server = view->servers.front();
    if (!server.info) {
        throw std::runtime_error(fmt::format("{}: {}", address, server.problem));
    }
    if (options.json) {
        fmt::print("{}\n", json_of(server).dump(2));
    } else {
        print_server(*server.info, server.ping_ms);
    }
    return 0;
}

int list(const ListOptions& options) {
    const auto view = browse({.masters = options.masters, .wants_scores = options.json},
                             [](const BrowserView& now) { return now.lists.is_over; });
    if (view->master_problems.size() == options.masters.size()) {
        throw std::runtime_error(fmt::format("{}", fmt::join(view->master_problems, "; ")));
    }
    warn_of_gaps(*view);
    (options.json ? print_json_list
                  : print_list)(arrange(view->servers, {}, "", {ServerColumn::players}));
    return 0;
}

} // namespace raywire::tool
