// Everything that can be set about a server. One table serves the flags and the config file, so
// the two cannot drift apart.
#pragma once

#include "platform/router/port_mapper.hpp"
#include "server/run/runner.hpp"

#include <filesystem>

namespace raywire {

struct ServerConfig {
    ServerSettings settings;
    std::string map; ///< Empty: the first of the rotation, or else the default map.
    Listen listen;
    std::filesystem::path state_folder;
    std::optional<Address> metrics;
    std::string public_address; ///< For the link, as `HostAndPort` reads it. Empty: its own.
    bool opens_port = false;
    std::chrono::seconds port_lease = usual_port_lease;
    std::optional<std::uint16_t> sidecar_port; ///< Of Agones. None: it is in no fleet.
};

/// A value that an option cannot take. It says what would do, such as "a number from 1 to 9".
struct BadValue : std::runtime_error {
    using std::runtime_error::runtime_error;
};

struct OptionValue {
    std::string text;
    /// What relative paths start from: the config file's folder, or nothing for a flag.
    std::filesystem::path folder;
    /// Takes a doubt about the value, which goes on from its name: "ends with a space".
    std::function<void(std::string_view)> doubt;
};

struct ServerOption {
    std::string_view name;       ///< The flag without its dashes. As a key, it has `_` for `-`.
    std::string_view value_name; ///< Empty for a switch, whose flag alone means `true`.
    std::string_view help;
    /// Throws BadValue, or std::runtime_error about a file.
    void (*set)(ServerConfig&, const OptionValue&);
    /// For a list: empties it, before `set` is called with each item.
    void (*clear)(ServerConfig&) = nullptr;
    /// For a list whose flag may be repeated: that flag, which is then not `name`.
    std::string_view item_flag{};

    std::string flag() const { return "--" + std::string(item_flag.empty() ? name : item_flag); }
};

std::span<const ServerOption> server_options();
/// Null where there is none.
const ServerOption* option_named(std::string_view name);
/// Two options with the same subject, such as `password` and `password-file`, exclude each other.
std::string_view subject_of(const ServerOption& option);

} // namespace raywire
