// Hosting from the menu: a server on a thread of this process, and a game on it.
#include "asset_loader/map_loader.hpp"
#include "client/game/remote_game.hpp"
#include "platform/folders.hpp"
#include "server/run/identity_file.hpp"
#include "server/run/runner.hpp"

#include <thread>

namespace raywire {
namespace {

class HostedGame final : public Game {
public:
    HostedGame(const SharedPack& level, ServerSettings settings, std::uint16_t port,
               const KeyPair& identity, const PlayerOptions& player, const Key& secret)
        : runner_({.port = port}, std::move(settings), level, identity, {}, hosted_saves()),
          game_({"127.0.0.1", runner_.local_address().port}, player, secret,
                std::make_shared<LevelCache>(LevelCache{level}),
                [own = identity.public_key](const Key& key) {
                    return key == own ? KeyVerdict::known : KeyVerdict::refused;
                }),
          thread_([this] { runner_.run(); }) {}
    ~HostedGame() override {
        game_.leave();
        runner_.stop();
    }

    void update(Duration elapsed, const Intent& intent) override { game_.update(elapsed, intent); }
    const WorldView& view() const override { return game_.view(); }
    void ready_to_play() override { game_.ready_to_play(); }
    void say(std::string_view text) override { game_.say(text); }

private:
    ServerRunner runner_;
    RemoteGame game_;
    std::jthread thread_;
};

} // namespace

SaveFolder hosted_saves() {
    return SaveFolder::for_server(state_folder());
}

std::unique_ptr<Game> host_game(MapBundle map, const MatchOptions& match, const HostOptions& host,
                                const PlayerOptions& player) {
    const KeyPair identity = load_identity(state_folder());
    const Key secret = random_key();
    ServerSettings settings{.name = host.server_name,
                            .max_players = host.max_players,
                            .password = player.password,
                            .rules = match.rules,
                            .bots = match.bots,
                            .skill = match.skill,
                            .extra_votable = bundled_maps(),
                            .host_ticket = ticket_for(secret, identity.public_key)};
    return std::make_unique<HostedGame>(std::make_shared<LevelPack>(std::move(map)),
                                        std::move(settings), host.port, identity, player, secret);
}

} // namespace raywire
