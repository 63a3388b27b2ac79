// A game on a server that is reached over UDP.
#pragma once

#include "client/game/player_session.hpp"
#include "client/net/client_socket.hpp"
#include "platform/net/resolver.hpp"

namespace raywire {

class RemoteGame final : public Game {
public:
    using Trust = std::function<bool(const Key&)>;

    RemoteGame(const HostAndPort& server, const PlayerOptions& player,
               std::shared_ptr<LevelCache> cache, Trust trusts);
    ~RemoteGame() override;

    void update(Duration elapsed, const Intent& intent) override;
    const WorldView& view() const override { return session_ ? session_->view() : before_session_; }
    void ready_to_play() override;
    void say(std::string_view text) override;

private:
    void finish_lookup();

    std::string label_;
    DnsLookup lookup_;
    SessionOptions options_;
    Trust trusts_;
    WorldView before_session_;
    EventLoop loop_;
    ClientSocket socket_;
    std::optional<Session> session_;
};

} // namespace raywire
