#include "client/game/remote_game.hpp"

#include "client/net/download_cache.hpp"
#include "client/net/known_servers.hpp"
#include "platform/folders.hpp"

namespace raywire {

RemoteGame::RemoteGame(const HostAndPort& server, const PlayerOptions& player,
                       std::shared_ptr<LevelCache> cache, Trust trusts)
    : label_(server.text()), lookup_(server), options_(session_options(player, std::move(cache))),
      trusts_(std::move(trusts)), socket_(loop_, player.simulated_lag, player.simulated_loss) {}

RemoteGame::~RemoteGame() {
    if (session_) {
        session_->leave();
        socket_.drain();
    }
}

void RemoteGame::update(Duration /*elapsed*/, const Intent& intent) {
    if (!session_ && before_session_.stage != Stage::ended) {
        finish_lookup();
    }
    if (session_) {
        const Time now = clock_now();
        socket_.receive(now, [this, now](Bytes datagram) { session_->receive(datagram, now); });
        session_->update(now, intent);
    }
}

void RemoteGame::ready_to_play() {
    if (session_) {
        session_->ready_to_play();
    }
}

void RemoteGame::say(std::string_view text) {
    if (session_) {
        session_->say(text);
    }
}

void RemoteGame::finish_lookup() {
    try {
        if (auto addresses = lookup_.result()) {
            Destination destination = socket_.to(label_, std::move(*addresses));
            destination.trusts = std::move(trusts_);
            session_.emplace(std::move(destination), std::move(options_));
        }
    } catch (const std::runtime_error& error) {
        before_session_.stage = Stage::ended;
        before_session_.ending.sentence = error.what();
    }
}

std::unique_ptr<Game> join_server(const std::string& address, const PlayerOptions& player) {
    // What the player was asked about. An agreement is to that key, and not to any that comes next.
    static std::optional<Key> last_refused;

    const HostAndPort server = HostAndPort::parse(address);
    const auto trusts = [name = server.text(), player](const Key& key) {
        const KnownServers known;
        if (player.trust_new_key && key == last_refused) {
            known.remember(name, key);
            return true;
        }
        const bool trusted = known.verify(name, key, !player.password.empty());
        last_refused = trusted ? std::nullopt : std::optional(key);
        return trusted;
    };
    return std::make_unique<RemoteGame>(server, player, cache_in(cache_folder() / "downloads"),
                                        trusts);
}

} // namespace raywire
