// Watching a replay from a file.
#include "client/game/game.hpp"
#include "client/session/replay_player.hpp"
#include "platform/files.hpp"

#include <fmt/core.h>

namespace raywire {
namespace {

/// Days of play.
constexpr std::size_t max_replay_bytes = std::size_t{2} << 30;

class FileReplay final : public ReplayGame {
public:
    explicit FileReplay(std::vector<std::uint8_t> file) : player_(std::move(file)) {}

    void update(Duration elapsed, const Intent& /*intent*/) override { player_.advance(elapsed); }
    const WorldView& view() const override { return player_.view(); }
    void ready_to_play() override {}
    void say(std::string_view /*text*/) override {}

    Duration position() const override { return player_.position(); }
    Duration length() const override { return player_.length(); }
    void seek(Duration position) override { player_.seek(position); }

private:
    ReplayPlayer player_;
};

} // namespace

std::unique_ptr<ReplayGame> watch_replay(const std::filesystem::path& file) {
    auto contents = read_file(file, max_replay_bytes);
    try {
        return std::make_unique<FileReplay>(std::move(contents));
    } catch (const std::runtime_error& error) {
        throw std::runtime_error(
            printable(fmt::format("cannot play {}: {}", file.string(), error.what())));
    }
}

} // namespace raywire
