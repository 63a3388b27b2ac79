// What a server tells anyone who asks, and the limits on players' text.
#pragma once

#include "common/rules/rules.hpp"

#include <cstdint>
#include <string>
#include <vector>

namespace raywire {

constexpr std::uint16_t default_port = 27650;
constexpr std::size_t max_title_bytes = 64; ///< Of a server or a map.
constexpr std::size_t max_chat_bytes = 200;
constexpr std::size_t max_secret_bytes = 256;

/// All text is printable UTF-8.
struct ServerInfo {
    struct Score {
        std::string name;
        int frags = 0;
        int deaths = 0;
    };
    std::string name;
    std::string map;
    std::string mode;
    int players = 0; ///< Bots included.
    int bots = 0;    ///< 0 from version 1.0.0, which does not say.
    int max_players = 0;
    bool needs_password = false;
    std::vector<Score> scores; ///< The top rows.
};

} // namespace raywire
