// The DarkPlaces master protocol, by which servers get on a list and clients fetch it.
#pragma once

#include "common/net/server_address.hpp"

namespace raywire::master {

constexpr std::uint16_t usual_port = 27950;
constexpr std::size_t most_named = 16;

/// Throws std::runtime_error.
inline HostAndPort parse_address(std::string_view text) {
    return HostAndPort::parse(text, usual_port);
}

/// Whether a datagram's source is one of a master's `addresses`, at whichever of ours it arrived.
bool is_sender(std::span<const Address> addresses, const Address& from);

// A server sends a heartbeat, the master a `getinfo`, and the server echoes its challenge.

std::vector<std::uint8_t> write_heartbeat();
/// The challenge, which points into `datagram`.
std::optional<std::string_view> read_getinfo(Bytes datagram);
std::vector<std::uint8_t> write_info_response(const ServerInfo& info, std::string_view challenge);

// A client asks for the list, which comes in parts. dpmaster's have up to 1,400 bytes, which is
// more than the game's own datagrams.

struct ListPart {
    std::vector<Address> servers; ///< As the master gave them: they may be anything.
    bool is_last = false;
};

std::vector<std::uint8_t> write_getservers();
std::optional<ListPart> read_list_part(Bytes datagram);

} // namespace raywire::master
