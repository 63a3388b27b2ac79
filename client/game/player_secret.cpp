#include "client/game/player_secret.hpp"

#include "server/run/identity_file.hpp"

#include <fmt/core.h>

#include <fstream>

namespace raywire {
namespace {

constexpr int most_games_at_once = 32;
constexpr const char* marker_name = "playing";

} // namespace

PlayerSecret::PlayerSecret(const std::filesystem::path& folder, const std::string& name) {
    const Digest digest = digest_of(bytes_of(name));
    const std::string prefix = to_hex(Bytes(digest).first(8));
    for (const bool only_unfinished : {true, false}) {
        for (int number = 1; number <= most_games_at_once; ++number) {
            const std::filesystem::path slot = folder / fmt::format("{}-{}", prefix, number);
            std::error_code absent;
            if ((!only_unfinished || std::filesystem::exists(slot / marker_name, absent)) &&
                try_to_take(slot)) {
                return;
            }
        }
    }
}

void PlayerSecret::mark_finished() {
    std::error_code absent;
    std::filesystem::remove(marker_, absent);
}

bool PlayerSecret::try_to_take(const std::filesystem::path& slot) {
    lock_ = std::make_unique<FileLock>(slot / "identity.key", std::chrono::milliseconds{0});
    if (!lock_->is_held()) {
        return false;
    }
    key_ = load_identity(slot).secret;
    marker_ = slot / marker_name;
    const std::ofstream marker(marker_);
    return true;
}

} // namespace raywire
