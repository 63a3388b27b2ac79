// Stores an identity key: a server's static Noise key, which clients pin, or a player's secret.
#pragma once

#include "common/net/crypto.hpp"

#include <filesystem>

namespace raywire {

/// The key in `folder`, made and stored if there is none. A damaged file is kept aside. Where the
/// key cannot be read or stored, it warns, and the key lasts only as long as the process.
KeyPair load_identity(const std::filesystem::path& folder);

} // namespace raywire
