#include "client/browser/server_order.hpp"

#include "common/text/normal_forms.hpp"

#include <iterator>
#include <set>
#include <sstream>
#include <tuple>

namespace raywire {
namespace {

std::partial_ordering compare_by(ServerColumn column, const ServerRow& one,
                                 const ServerRow& other) {
    const ServerListing& a = *one.server;
    const ServerListing& b = *other.server;
    const auto mode = [](const ServerListing& server) {
        return server.info ? std::string_view(server.info->mode) : "";
    };
    switch (column) {
    case ServerColumn::favourite:
        return other.is_favourite <=> one.is_favourite;
    case ServerColumn::name:
        return a.caseless.name <=> b.caseless.name;
    case ServerColumn::map:
        return a.caseless.map <=> b.caseless.map;
    case ServerColumn::mode:
        return mode(a) <=> mode(b);
    case ServerColumn::players:
        return b.people() <=> a.people();
    case ServerColumn::ping:
        return a.ping_ms <=> b.ping_ms;
    case ServerColumn::source:
        break;
    }
    return a.source <=> b.source;
}

} // namespace

std::vector<ServerRow> arrange(std::span<const ServerListing> servers,
                               std::span<const std::string> favourites, std::string_view filter,
                               ServerOrder order) {
    std::istringstream typed(caseless(filter));
    const std::vector<std::string> words(std::istream_iterator<std::string>(typed), {});
    const std::set<std::string_view> starred(favourites.begin(), favourites.end());
    std::vector<ServerRow> rows;
    for (const ServerListing& server : servers) {
        if (std::ranges::all_of(words, [&server](const std::string& word) {
                return server.caseless.all.find(word) != std::string::npos;
            })) {
            rows.push_back({&server, starred.contains(server.address)});
        }
    }

    const bool needs_answer =
        order.column != ServerColumn::favourite && order.column != ServerColumn::source;
    std::ranges::stable_sort(rows, [&](const ServerRow& one, const ServerRow& other) {
        const ServerListing& a = *one.server;
        const ServerListing& b = *other.server;
        if (needs_answer && a.info.has_value() != b.info.has_value()) {
            return a.info.has_value();
        }
        if (const auto by_column = compare_by(order.column, one, other); std::is_neq(by_column)) {
            return std::is_lt(by_column) != order.is_reversed;
        }
        return std::tuple(!a.info, a.source, a.ping_ms) < std::tuple(!b.info, b.source, b.ping_ms);
    });
    return rows;
}

} // namespace raywire
