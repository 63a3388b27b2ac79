// The pages on which a player chooses a team, and mutes or votes against others.
#pragma once

#include "client/menu/form.hpp"
#include "client/session/world_view.hpp"

namespace raywire {

/// A chat command, which is how the server is asked.
struct SayRequest {
    std::string line;
    bool closes_menu = true;
};

std::optional<SayRequest> draw_team_page(Form& form, const WorldView& game);

bool has_other_people(const WorldView& game);
std::optional<SayRequest> draw_players_page(Form& form, const WorldView& game);

} // namespace raywire
