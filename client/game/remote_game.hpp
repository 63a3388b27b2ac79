// A game on a server that is reached over UDP.
#pragma once

#include "client/game/player_session.hpp"
#include "client/net/client_socket.hpp"
#include "client/net/known_servers.hpp"
#include "platform/net/resolver.hpp"

namespace raywire {

class RemoteGame final : public Game {
public:
    using Trust = std::function<KeyVerdict(const Key&)>;

    RemoteGame(const ServerAddress& server, const PlayerOptions& player, const Key& secret,
               std::shared_ptr<LevelCache> cache, Trust trusts);
    ~RemoteGame() override { leave(); }

    /// Waits a moment for the server to confirm it.
    void leave();

    void update(Duration elapsed, const Intent& intent) override;
    const WorldView& view() const override { return session_ ? session_->view() : before_session_; }
    void ready_to_play() override;
    void say(std::string_view text) override;
    bool has_new_key() const override { return verdict_ == KeyVerdict::changed; }
    const Invitation* invitation() const override { return invitation_ ? &*invitation_ : nullptr; }

private:
    void finish_lookup();
    void exchange_packets(const Intent& intent);

    ServerAddress server_;
    DnsLookup lookup_;
    SessionOptions options_;
    Trust trusts_;
    KeyVerdict verdict_ = KeyVerdict::known;
    std::optional<Invitation> invitation_;
    WorldView before_session_;
    EventLoop loop_;
    ClientSocket socket_;
    std::optional<Session> session_;
};

} // namespace raywire
