#include "common/discovery/master_protocol.hpp"

#include "common/discovery/out_of_band.hpp"

#include <fmt/core.h>

namespace raywire::master {
namespace {

constexpr std::string_view game_name = "Raywire";
/// A master lists only servers of the number that is asked for. All releases play together, so it
/// never changes.
constexpr int listed_protocol = 1;
constexpr std::size_t longest_challenge = 128;

bool is_challenge_letter(char letter) {
    return letter > ' ' && letter <= '~' && letter != '\\';
}

/// A backslash would end the value, and let a name set other keys.
std::string as_value(std::string text) {
    std::ranges::replace(text, '\\', '/');
    return text;
}

} // namespace

bool is_sender(std::span<const Address> addresses, const Address& from) {
    return std::ranges::any_of(addresses, [&from](const Address& its) {
        return its.ip == from.ip && its.port == from.port;
    });
}

std::vector<std::uint8_t> write_heartbeat() {
    return out_of_band("heartbeat DarkPlaces\n");
}

std::optional<std::string_view> read_getinfo(Bytes datagram) {
    const auto rest = after_command(datagram, "getinfo ");
    std::string_view challenge = rest ? text_of(*rest) : "";
    challenge = challenge.substr(0, challenge.find_first_of(std::string_view("\n\0", 2)));
    if (challenge.empty() || challenge.size() > longest_challenge ||
        !std::ranges::all_of(challenge, is_challenge_letter)) {
        return std::nullopt;
    }
    return challenge;
}

std::vector<std::uint8_t> write_info_response(const ServerInfo& info, std::string_view challenge) {
    return out_of_band(fmt::format(
        "infoResponse\n"
        R"(\gamename\{}\protocol\{}\clients\{}\bots\{}\sv_maxclients\{})"
        R"(\gametype\{}\mapname\{}\hostname\{}\g_needpass\{:d}\challenge\{})",
        game_name, listed_protocol, info.players, info.bots, info.max_players, info.mode,
        as_value(info.map), as_value(info.name), info.needs_password, challenge));
}

std::vector<std::uint8_t> write_getservers() {
    return out_of_band(
        fmt::format("getserversExt {} {} empty full ipv4 ipv6", game_name, listed_protocol));
}

std::optional<ListPart> read_list_part(Bytes datagram) {
    auto rest = after_command(datagram, "getserversExtResponse");
    if (!rest) {
        return std::nullopt;
    }
    ListPart part;
    while (!rest->empty() && (rest->front() == '\\' || rest->front() == '/')) {
        // 69.79.84.x starts with the same letters, but has a port.
        const std::string_view entry = text_of(*rest).substr(0, 7);
        if (entry.starts_with("\\EOT") && entry.find_first_not_of('\0', 4) == std::string::npos) {
            part.is_last = true;
            break;
        }
        const std::size_t ip_bytes = rest->front() == '\\' ? 4 : 16;
        if (rest->size() < 1 + ip_bytes + 2) {
            break;
        }
        Address server = Address::parse("0.0.0.0").value();
        std::ranges::copy(rest->subspan(1, ip_bytes), server.ip.end() - ip_bytes);
        server.port =
            static_cast<std::uint16_t>((*rest)[1 + ip_bytes] << 8 | (*rest)[2 + ip_bytes]);
        part.servers.push_back(server);
        rest = rest->subspan(1 + ip_bytes + 2);
    }
    return part;
}

} // namespace raywire::master
