// Who each player id stands for, as far as the server has said.
#pragma once

#include "client/session/world_view.hpp"
#include "common/net/messages.hpp"

namespace raywire {

class PlayerNames {
public:
    void learn(const message::PlayerInfo& info) {
        if (const auto index = static_cast<std::size_t>(info.player); index < player_limit) {
            players_.resize(std::max(players_.size(), index + 1));
            players_[index] = info;
        }
    }

    /// One who has not been introduced yet has no name. The tag is valid until the next `learn`.
    PlayerTag tag_of(PlayerId id) const {
        const auto index = static_cast<std::uint16_t>(id);
        if (index >= players_.size()) {
            return {.id = id, .colour = index};
        }
        const message::PlayerInfo& info = players_[index];
        return {id, info.name, info.team, index, info.bot, info.absent, info.muted};
    }

private:
    std::vector<message::PlayerInfo> players_;
};

} // namespace raywire
