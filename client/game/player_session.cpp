#include "client/game/player_session.hpp"

#include <spdlog/spdlog.h>

#include <fstream>

namespace raywire {
namespace {

/// A file that is there already stays as it is until there is something to record.
class ReplayRecorder {
public:
    explicit ReplayRecorder(std::filesystem::path path) : path_(std::move(path)) {
        std::error_code ignored;
        const bool existed = std::filesystem::exists(path_, ignored);
        if (!std::ofstream(path_, std::ios::app)) {
            throw std::runtime_error(failure());
        }
        if (!existed) {
            std::filesystem::remove(path_, ignored);
        }
    }

    void append(Bytes bytes) {
        if (!file_) {
            return;
        }
        if (!file_.is_open()) {
            file_.open(path_, std::ios::binary);
        }
        if (!(file_ << text_of(bytes))) {
            spdlog::warn("{}; the replay ends here, and the game goes on", failure());
        }
    }

private:
    std::string failure() const {
        return fmt::format("cannot record to {}: {}", printable(path_.string()),
                           std::generic_category().message(errno));
    }

    std::filesystem::path path_;
    std::ofstream file_;
};

} // namespace

SessionOptions session_options(const PlayerOptions& player, std::shared_ptr<LevelCache> cache) {
    SessionOptions options{.join = {player.name, player.password, player.spectate},
                           .cache = std::move(cache),
                           .loads_art = true};
    if (!player.record_to.empty()) {
        options.record = [recorder = std::make_shared<ReplayRecorder>(player.record_to)](
                             Bytes bytes) { recorder->append(bytes); };
    }
    return options;
}

} // namespace raywire
