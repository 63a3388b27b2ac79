// What the tests of whole matches share.
#pragma once

#include "tests/support/catch.hpp"
#include "tests/support/levels.hpp"
#include "tests/virtual_network/network.hpp"

#include <glm/geometric.hpp>

namespace raywire::test {

inline SharedPack room(int rows = 16, int columns = 16, std::string name = "room") {
    Map map = ascii_map(std::vector<std::string>(rows, std::string(columns, '.')));
    map.initial.direction = {1, 0};
    map.initial.plane = {0, -2.0F / 3};
    return pack_of(std::move(map), std::move(name));
}

inline ServerSettings exploring() {
    return {.rules = {.mode = Mode::explore}};
}

inline SessionOptions as(std::string name, std::string password = {}) {
    return {.join = {std::move(name), std::move(password)}};
}

/// With it, a client has nothing to download.
inline std::shared_ptr<LevelCache> cache_of(SharedPack level) {
    return std::make_shared<LevelCache>(LevelCache{std::move(level)});
}

inline bool heard(const Seat& seat, std::string_view text) {
    return std::ranges::any_of(seat.view().chat, [text](const ChatLine& line) {
        return line.text.find(text) != std::string::npos;
    });
}

inline double share_corrected(const Seat& seat) {
    return static_cast<double>(seat.view().link.corrections) /
           static_cast<double>(seat.view().link.snapshots);
}

} // namespace raywire::test
