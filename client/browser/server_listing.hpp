// A row of the server browser.
#pragma once

#include "common/net/server_info.hpp"

#include <optional>

namespace raywire {

/// How a server was found. Where it was found in several ways, the first of these counts.
enum class Source : std::uint8_t { lan, recent, saved, listed };
constexpr std::array<std::string_view, 4> source_captions = {"LAN", "Recent", "Saved", "Listed"};

struct ServerListing {
    std::string address; ///< To pass to `join_server`. It may be a link.
    Source source = Source::listed;
    std::string place;              ///< `host:port`, to show.
    std::optional<ServerInfo> info; ///< None until it answers.
    float ping_ms = 0;              ///< The least so far.
    std::string problem;            ///< Why there is no answer, once that is clear.

    /// Its texts without case, made once so that thousands sort and filter within a frame.
    struct Caseless {
        std::string name;
        std::string map;
        std::string all;
    } caseless;

    const std::string& name() const { return info && !info->name.empty() ? info->name : place; }
    int people() const { return info ? info->players - info->bots : 0; }
    /// Call after changing any text.
    void fold_case();
};

} // namespace raywire
