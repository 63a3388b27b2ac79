// The page that turns recording on, and lists the replays to watch.
#pragma once

#include "client/game/captures.hpp"
#include "client/menu/form.hpp"
#include "client/menu/game_request.hpp"

namespace raywire {

class ReplaysPage {
public:
    /// As the page opens.
    void refresh();
    /// `is_playing` says that there is a game, which turning recording on comes too late for.
    std::optional<GameRequest> draw(Form& form, Settings& settings, bool is_playing);

private:
    std::vector<StoredReplay> replays_;
    std::string folder_;
};

} // namespace raywire
