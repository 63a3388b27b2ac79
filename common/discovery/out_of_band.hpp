// Quake's mark for a datagram outside any connection, which Valve and DarkPlaces have both kept.
#pragma once

#include "common/net/datagram.hpp"

#include <vector>

namespace raywire {

constexpr std::string_view out_of_band_mark = "\xFF\xFF\xFF\xFF";

/// What follows the mark and `command`. None where `datagram` starts otherwise.
inline std::optional<Bytes> after_command(Bytes datagram, std::string_view command) {
    const std::string_view text = text_of(datagram);
    if (!text.starts_with(out_of_band_mark) ||
        !text.substr(out_of_band_mark.size()).starts_with(command)) {
        return std::nullopt;
    }
    return datagram.subspan(out_of_band_mark.size() + command.size());
}

inline std::vector<std::uint8_t> out_of_band(std::string_view body) {
    const std::string whole = std::string(out_of_band_mark).append(body);
    return {whole.begin(), whole.end()};
}

} // namespace raywire
