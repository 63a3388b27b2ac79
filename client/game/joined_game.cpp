// Joining someone else's server, with what is stored for that: keys, secrets and downloads.
#include "client/game/player_secret.hpp"
#include "client/game/remote_game.hpp"
#include "client/net/download_cache.hpp"
#include "platform/folders.hpp"

namespace raywire {
namespace {

KeyVerdict judge_key(const ServerAddress& server, const Key& key, const PlayerOptions& player) {
    // What the player was asked about. An agreement is to that key, and not to any that comes next.
    static std::optional<Key> last_doubted;

    const KnownServers known;
    if (player.trust_new_key && key == last_doubted) {
        known.remember(server.where.text(), key);
        return KeyVerdict::known;
    }
    const KeyVerdict verdict = known.verify(server, key, !player.password.empty());
    last_doubted = verdict == KeyVerdict::known ? std::nullopt : std::optional(key);
    return verdict;
}

class JoinedGame final : public Game {
public:
    JoinedGame(const ServerAddress& server, const PlayerOptions& player)
        : secret_(state_folder() / "players", player.name),
          game_(server, player, secret_.key(), cache_in(cache_folder() / "downloads"),
                [server, player](const Key& key) { return judge_key(server, key, player); }) {}
    ~JoinedGame() override {
        // An attempt to come back that failed does not give up the place.
        if (game_.view().own_id && game_.view().ending.cause != Ending::Cause::lost) {
            secret_.mark_finished();
        }
    }

    void update(Duration elapsed, const Intent& intent) override { game_.update(elapsed, intent); }
    const WorldView& view() const override { return game_.view(); }
    void ready_to_play() override { game_.ready_to_play(); }
    void say(std::string_view text) override { game_.say(text); }
    bool has_new_key() const override { return game_.has_new_key(); }
    const Invitation* invitation() const override { return game_.invitation(); }

private:
    PlayerSecret secret_;
    RemoteGame game_;
};

} // namespace

std::unique_ptr<Game> join_server(const std::string& address, const PlayerOptions& player) {
    return std::make_unique<JoinedGame>(ServerAddress::parse(address), player);
}

} // namespace raywire
