#include "server/config/options.hpp"

#include "common/discovery/master_protocol.hpp"
#include "common/text/boolean.hpp"
#include "common/text/number.hpp"
#include "platform/secret.hpp"
#include "server/fleet/sidecar.hpp"

#include <fmt/format.h>

namespace raywire {
namespace {

constexpr std::size_t most_listed_maps = 256;

template <typename Number>
Number number(std::string_view text, Number min, Number max) {
    const NumberRange<Number> range{min, max};
    const auto result = range.parse(text);
    return result ? *result : throw BadValue(range.description());
}

std::chrono::seconds minutes(const OptionValue& value) {
    return std::chrono::seconds{
        static_cast<int>(std::ceil(60 * number(value.text, 0.0, 100'000.0) - 1e-6))};
}

bool is_on(const OptionValue& value) {
    const auto on = parse_boolean(value.text);
    return on ? *on : throw BadValue("true or false");
}

template <typename Enum, std::size_t N>
Enum choice(const OptionValue& value, const std::array<std::string_view, N>& names) {
    const auto chosen = named<Enum>(names, value.text);
    return chosen ? *chosen : throw BadValue(fmt::format("one of {}", fmt::join(names, ", ")));
}

std::string secret(const OptionValue& value, Secret given) {
    if (given.text.size() > max_secret_bytes) {
        throw std::runtime_error(
            fmt::format("a secret may have at most {} bytes", max_secret_bytes));
    }
    std::ranges::for_each(given.doubts, value.doubt);
    return std::move(given.text);
}

std::filesystem::path path(const OptionValue& value) {
    return value.text.empty() ? throw BadValue("a path") : value.folder / value.text;
}

/// A file beside the config wins over a bundled map of the same name.
std::string map(const OptionValue& value) {
    const std::string beside = path(value).string();
    const auto names_file = [](const std::string& name) {
        std::error_code absent;
        return std::filesystem::is_regular_file(name, absent) ||
               std::filesystem::is_regular_file(name + ".yaml", absent);
    };
    // A campaign's level has its number after a #.
    const bool is_file =
        std::filesystem::path(value.text).has_parent_path() || names_file(beside) ||
        names_file((value.folder / value.text.substr(0, value.text.rfind('#'))).string());
    return is_file ? beside : value.text;
}

void add_map(std::vector<std::string>& list, const OptionValue& value) {
    if (list.size() == most_listed_maps) {
        throw std::runtime_error(fmt::format("a list may have at most {} maps", most_listed_maps));
    }
    list.push_back(map(value));
}

std::optional<Address> bind_address(std::string text) {
    if (text == "all") {
        return std::nullopt;
    }
    if (text.starts_with('[') && text.ends_with(']')) {
        text = text.substr(1, text.size() - 2);
    }
    const auto address = Address::parse(text == "localhost" ? "127.0.0.1" : text);
    return address ? address : throw BadValue("an IPv4 or IPv6 address of this machine, or `all`");
}

std::optional<Address> metrics_address(const std::string& text) {
    if (text == "off") {
        return std::nullopt;
    }
    try {
        const std::size_t colon = text.rfind(':');
        const bool has_host = colon != std::string::npos;
        Address address = bind_address(has_host ? text.substr(0, colon) : "localhost")
                              .value_or(*Address::parse("0.0.0.0"));
        address.port = number<std::uint16_t>(has_host ? text.substr(colon + 1) : text, 0, 65535);
        return address;
    } catch (const BadValue&) {
        throw BadValue("PORT, ADDRESS:PORT or `off`");
    }
}

HostAndPort host_and_port(const OptionValue& value, std::uint16_t usual_port) try {
    return HostAndPort::parse(value.text, usual_port);
} catch (const std::runtime_error&) {
    throw BadValue("HOST or HOST:PORT");
}

void add_master(std::vector<HostAndPort>& masters, const OptionValue& value) {
    if (masters.size() == master::most_named) {
        throw std::runtime_error(fmt::format("name at most {} masters", master::most_named));
    }
    masters.push_back(host_and_port(value, master::usual_port));
}

using Config = ServerConfig;
using Value = OptionValue;

const std::string mode_help = fmt::format("One of {} (deathmatch, or coop on a map made for it)",
                                          fmt::join(mode_names, ", "));

const auto options = std::to_array<ServerOption>({
    {"map", "FILE", "The first map or campaign: a path, or a bundled map's name (default)",
     [](Config& c, const Value& v) { c.map = map(v); }},
    {"rotation", "MAP,...", "Maps to play in turn, and to vote for",
     [](Config& c, const Value& v) { add_map(c.settings.rotation, v); },
     [](Config& c) { c.settings.rotation.clear(); }},
    {"vote-maps", "MAP,...", "More maps, which are played only when voted for",
     [](Config& c, const Value& v) { add_map(c.settings.extra_votable, v); },
     [](Config& c) { c.settings.extra_votable.clear(); }},
    {"port", "N", "The UDP port; 0 picks a free one (27650)",
     [](Config& c, const Value& v) { c.listen.port = number<std::uint16_t>(v.text, 0, 65535); }},
    {"bind", "ADDRESS", "The address to listen on (all, IPv4 and IPv6)",
     [](Config& c, const Value& v) { c.listen.address = bind_address(v.text); }},
    {"open-port", "", "Ask the router to forward the port, by UPnP or NAT-PMP (off)",
     [](Config& c, const Value& v) { c.opens_port = is_on(v); }},
    {"port-lease", "SECONDS", "For how long at a time; it is renewed at half of that (600)",
     [](Config& c, const Value& v) {
         c.port_lease = std::chrono::seconds{number(v.text, 2, 86'400)};
     }},
    {"public-address", "HOST[:PORT]", "What the printed link names, in place of its own address",
     [](Config& c, const Value& v) {
         host_and_port(v, default_port);
         c.public_address = v.text;
     }},
    {"masters", "ADDRESS", "A master server to be listed by; may be repeated (none)",
     [](Config& c, const Value& v) { add_master(c.settings.masters, v); },
     [](Config& c) { c.settings.masters.clear(); }, "master"},
    {"name", "TEXT", "What players see the server as",
     [](Config& c, const Value& v) { c.settings.name = v.text; }},
    {"max-players", "N", "Up to 4096; spectators count, and bots make way (16)",
     [](Config& c, const Value& v) {
         c.settings.max_players = number<int>(v.text, 1, player_limit);
     }},
    {"max-per-address", "N", "Connections from one address; loopback has no limit (16)",
     [](Config& c, const Value& v) {
         c.settings.connections_per_address = number<int>(v.text, 1, player_limit);
     }},
    {"idle-time", "MINUTES", "Without input for so long, a player only watches; 0 for never (2)",
     [](Config& c, const Value& v) { c.settings.idle_time = minutes(v); }},
    {"mode", "MODE", mode_help,
     [](Config& c, const Value& v) { c.settings.rules.choose(choice<Mode>(v, mode_names)); }},
    {"difficulty", "LEVEL", "Of co-op: easy, normal or hard (normal)",
     [](Config& c, const Value& v) {
         c.settings.rules.difficulty = choice<Difficulty>(v, difficulty_names);
     }},
    {"frag-limit", "N", "Frags that end a match; 0 for no limit (20)",
     [](Config& c, const Value& v) { c.settings.rules.frag_limit = number(v.text, 0, 30'000); }},
    {"capture-limit", "N", "In ctf, captures that end a match; 0 for no limit (3)",
     [](Config& c, const Value& v) { c.settings.rules.capture_limit = number(v.text, 0, 30'000); }},
    {"time-limit", "MINUTES", "The length of a match; 0 for no limit (10)",
     [](Config& c, const Value& v) { c.settings.rules.time_limit = minutes(v); }},
    {"bots", "N", "Bots, who give up their slots to people (0)",
     [](Config& c, const Value& v) { c.settings.bots = number<int>(v.text, 0, player_limit); }},
    {"skill", "SKILL", "The bots': easy, normal or hard (normal)",
     [](Config& c, const Value& v) { c.settings.skill = choice<Skill>(v, skill_names); }},
    {"password", "TEXT", "Players must know it; or set RAYWIRE_PASSWORD",
     [](Config& c, const Value& v) { c.settings.password = secret(v, typed_secret(v.text)); }},
    {"password-file", "FILE", "The password is the first line of this file",
     [](Config& c, const Value& v) { c.settings.password = secret(v, read_secret(path(v))); }},
    {"admin-secret", "TEXT", "Turns on raywire-tool admin; or set RAYWIRE_ADMIN_SECRET",
     [](Config& c, const Value& v) { c.settings.admin_secret = secret(v, typed_secret(v.text)); }},
    {"admin-secret-file", "FILE", "The admin secret is the first line of this file",
     [](Config& c, const Value& v) { c.settings.admin_secret = secret(v, read_secret(path(v))); }},
    {"state-dir", "FOLDER",
     "For the identity key, bans and campaigns (~/.local/state/raywire, or in AppData)",
     [](Config& c, const Value& v) { c.state_folder = path(v); }},
    {"metrics", "[ADDRESS:]PORT", "Serves Prometheus metrics, on loopback unless set (off)",
     [](Config& c, const Value& v) { c.metrics = metrics_address(v.text); }},
    {"agones", "", "Report to the Agones sidecar on AGONES_SDK_HTTP_PORT (off)",
     [](Config& c, const Value& v) {
         c.sidecar_port = is_on(v) ? std::optional(sidecar_port()) : std::nullopt;
     }},
});

} // namespace

std::span<const ServerOption> server_options() {
    return options;
}

const ServerOption* option_named(std::string_view name) {
    const auto found = std::ranges::find(server_options(), name, &ServerOption::name);
    return found != server_options().end() ? &*found : nullptr;
}

std::string_view subject_of(const ServerOption& option) {
    constexpr std::string_view suffix = "-file";
    return option.name.substr(0, option.name.size() -
                                     (option.name.ends_with(suffix) ? suffix.size() : 0));
}

} // namespace raywire
