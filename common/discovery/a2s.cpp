#include "common/discovery/a2s.hpp"

#include "common/discovery/out_of_band.hpp"

#include <bit>

namespace raywire::a2s {
namespace {

using namespace std::string_view_literals;

constexpr std::uint8_t source_protocol = 17;
constexpr std::uint8_t has_keywords = 0x20;
constexpr int largest_count = 255;
#ifdef _WIN32
constexpr std::uint8_t system_letter = 'w';
#else
constexpr std::uint8_t system_letter = 'l';
#endif

struct Writer {
    explicit Writer(std::string_view kind) : bytes(out_of_band(kind)) {}

    template <typename Integer>
    Writer& number(Integer value) {
        bytes.resize(bytes.size() + sizeof value);
        store_little_endian(value, &bytes[bytes.size() - sizeof value]);
        return *this;
    }
    Writer& byte(int value) {
        return number(static_cast<std::uint8_t>(std::min(value, largest_count)));
    }
    Writer& text(std::string_view value) {
        bytes.insert(bytes.end(), value.begin(), value.end());
        return byte(0);
    }

    std::vector<std::uint8_t> bytes;
};

} // namespace

std::optional<Request> read_request(Bytes datagram) {
    const auto challenge_in = [](Bytes rest) {
        return rest.size() >= sizeof(std::uint32_t)
                   ? std::optional(load_little_endian<std::uint32_t>(rest.data()))
                   : std::nullopt;
    };
    if (const auto rest = after_command(datagram, "TSource Engine Query\0"sv)) {
        return Request{Topic::info, challenge_in(*rest)};
    }
    for (const auto& [letter, topic] : {std::pair("U", Topic::players), {"V", Topic::rules}}) {
        if (const auto rest = after_command(datagram, letter); rest && challenge_in(*rest)) {
            return Request{topic, challenge_in(*rest)};
        }
    }
    return std::nullopt;
}

std::vector<std::uint8_t> write_challenge(std::uint32_t challenge) {
    return Writer("A").number(challenge).bytes;
}

std::vector<std::uint8_t> write_info(const ServerInfo& info, bool is_dedicated) {
    constexpr std::uint16_t no_steam_id = 0;
    constexpr int no_anti_cheat = 0;
    Writer out("I");
    out.byte(source_protocol).text(info.name).text(info.map).text("raywire").text("Raywire");
    out.number(no_steam_id).byte(info.players).byte(info.max_players).byte(info.bots);
    out.byte(is_dedicated ? 'd' : 'l').byte(system_letter).byte(info.needs_password ? 1 : 0);
    out.byte(no_anti_cheat).text(RAYWIRE_VERSION).byte(has_keywords).text(info.mode);
    return out.bytes;
}

std::vector<std::uint8_t> write_players(std::span<const PlayerRow> players) {
    constexpr std::size_t bytes_beside_name = 10;
    Writer out("D");
    const std::size_t count_at = out.bytes.size();
    out.byte(0);
    for (const PlayerRow& player : players) {
        if (out.bytes.size() + player.name.size() + bytes_beside_name > max_datagram_bytes) {
            break;
        }
        out.byte(out.bytes[count_at]++).text(player.name);
        out.number(static_cast<std::uint32_t>(player.score));
        out.number(std::bit_cast<std::uint32_t>(player.connected.count()));
    }
    return out.bytes;
}

std::vector<std::uint8_t> write_rules(const Rules& rules) {
    const auto pairs = std::to_array<std::pair<std::string_view, std::string>>({
        {"mode", std::string(name_of(rules.mode))},
        {"frag_limit", std::to_string(rules.frag_limit)},
        {"capture_limit", std::to_string(rules.capture_limit)},
        {"time_limit_seconds", std::to_string(rules.time_limit.count())},
    });
    Writer out("E");
    out.number(static_cast<std::uint16_t>(pairs.size()));
    for (const auto& [key, value] : pairs) {
        out.text(key).text(value);
    }
    return out.bytes;
}

} // namespace raywire::a2s
