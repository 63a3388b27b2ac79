#include "server/run/identity_file.hpp"

#include "common/text/printable.hpp"
#include "platform/files.hpp"

#include <spdlog/spdlog.h>

namespace raywire {
namespace fs = std::filesystem;
namespace {

constexpr std::string_view heading = "raywire-identity-1 ";

std::optional<KeyPair> read_identity(const fs::path& path) {
    const std::string line = printable_line(text_of(read_file(path, 1 << 20)), 128);
    const auto secret =
        line.starts_with(heading) ? key_from_hex(line.substr(heading.size())) : std::nullopt;
    if (!secret) {
        return std::nullopt;
    }
    // A copy from a backup may have lost its mode.
    std::error_code read_only;
    fs::permissions(path, fs::perms::group_all | fs::perms::others_all, fs::perm_options::remove,
                    read_only);
    return KeyPair::from_secret(*secret);
}

} // namespace

KeyPair load_identity(const fs::path& folder) {
    const fs::path path = folder / "identity.key";
    const KeyPair fresh = KeyPair::generate();
    try {
        if (fs::exists(path)) {
            if (const auto stored = read_identity(path)) {
                return *stored;
            }
            spdlog::warn("the identity key is damaged, so a new one is made; the old is now {}",
                         printable(set_aside(path).string()));
        }
        write_file(path, fmt::format("{}{}\n", heading, to_hex(fresh.secret)), Readers::owner);
    } catch (const std::runtime_error& error) {
        spdlog::warn("{}; the key will be another after a restart", printable(error.what()));
    }
    return fresh;
}

} // namespace raywire
