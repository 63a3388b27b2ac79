#include "client/game/remote_game.hpp"

#include "platform/process.hpp"
#include "platform/worker.hpp"

namespace raywire {

RemoteGame::RemoteGame(const ServerAddress& server, const PlayerOptions& player, const Key& secret,
                       std::shared_ptr<LevelCache> cache, Trust trusts)
    : server_(server), lookup_(server.where), options_(session_options(player, std::move(cache))),
      trusts_(std::move(trusts)), socket_(loop_, player.simulated_lag, player.simulated_loss) {
    options_.secret = secret;
    options_.cache->in_background = [worker =
                                         std::make_shared<Worker>()](std::function<void()> job) {
        worker->post(std::move(job));
    };
}

void RemoteGame::leave() {
    if (!session_) {
        return;
    }
    session_->leave();
    while (session_->is_saying_goodbye()) {
        sleep_for(std::chrono::milliseconds{2});
        exchange_packets({});
    }
    socket_.drain();
}

void RemoteGame::update(Duration /*elapsed*/, const Intent& intent) {
    if (!session_ && before_session_.stage != Stage::ended) {
        finish_lookup();
    }
    if (session_) {
        exchange_packets(intent);
    }
}

void RemoteGame::exchange_packets(const Intent& intent) {
    const Time now = clock_now();
    socket_.receive(now, [this, now](Bytes datagram) { session_->receive(datagram, now); });
    session_->update(now, intent);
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
            Destination destination = socket_.to(server_, std::move(*addresses));
            destination.trusts = [this](const Key& key) {
                verdict_ = trusts_(key);
                const ServerAddress link{server_.where, Fingerprint::of(key)};
                invitation_ = Invitation{{{.text = link.text()}}};
                return verdict_ != KeyVerdict::refused;
            };
            session_.emplace(std::move(destination), std::move(options_));
        }
    } catch (const std::runtime_error& error) {
        before_session_.stage = Stage::ended;
        before_session_.ending.sentence = error.what();
    }
}

} // namespace raywire
