// The pages that set up a match: alone, or as its host.
#pragma once

#include "client/menu/form.hpp"
#include "client/menu/game_request.hpp"

namespace raywire {

class MatchPage {
public:
    MatchPage();

    std::optional<GameRequest> draw_alone(Form& form);
    std::optional<GameRequest> draw_host(Form& form, const std::string& player_name);

private:
    void draw_match_rows(Form& form);
    bool is_endless() const { return map_ < maps_.size() && maps_[map_] == endless_map; }
    /// None where the seed is no number.
    std::optional<MapChoice> chosen_map() const;

    std::vector<std::string> maps_;
    std::size_t map_ = 0; ///< One past the last of `maps_` is a random city.
    std::string seed_;
    MatchOptions match_{.bots = default_bots};
    bool spectate_ = false;
    std::string server_name_;
    std::string port_ = std::to_string(default_port);
    std::string password_;
    bool bad_port_ = false;
};

} // namespace raywire
