// Sorts and filters the server browser's rows.
#pragma once

#include "client/browser/server_listing.hpp"

#include <span>

namespace raywire {

enum class ServerColumn : std::uint8_t { favourite, name, map, mode, players, ping, source };

struct ServerOrder {
    ServerColumn column = ServerColumn::favourite;
    /// Otherwise what a player looks for comes first: favourites, many people, a low ping.
    bool is_reversed = false;
};

struct ServerRow {
    const ServerListing* server = nullptr;
    bool is_favourite = false;
};

/// The servers that have each word of `filter` in their name, map, mode, address or source. Ties go
/// by source and then by ping, and those that do not answer come after those that do.
std::vector<ServerRow> arrange(std::span<const ServerListing> servers,
                               std::span<const std::string> favourites, std::string_view filter,
                               ServerOrder order);

} // namespace raywire
