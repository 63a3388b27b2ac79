// Trust on first use (TOFU): pins each server's identity key, like SSH's known_hosts.
#pragma once

#include "common/net/server_address.hpp"

#include <filesystem>

namespace raywire {

enum class KeyVerdict : std::uint8_t {
    known,
    changed, ///< Go on, and warn the player.
    refused,
};

class KnownServers {
public:
    /// The user's own file.
    KnownServers();
    explicit KnownServers(std::filesystem::path file) : file_(std::move(file)) {}

    /// Whether to go on talking to `server`, which has shown `key`. A first key is remembered. With
    /// a changed key, a client that `has_secret` must stop; one without goes on, but the old key is
    /// kept, so that a later password is still safe.
    ///
    /// A key that a link names is known. It does not replace a remembered one, since anyone can
    /// write a link.
    KeyVerdict verify(const ServerAddress& address, const Key& key, bool has_secret) const;
    void remember(const std::string& server, const Key& key) const;

private:
    std::string read() const;

    std::filesystem::path file_;
};

} // namespace raywire
