// The pages that set up a match: alone, or as its host.
#pragma once

#include "client/menu/form.hpp"
#include "client/menu/game_request.hpp"

namespace raywire {

class MatchPage {
public:
    MatchPage();

    /// A new game of the bundled one.
    std::optional<GameRequest> draw_campaign(Form& form, bool replaces_save);
    std::optional<GameRequest> draw_alone(Form& form);
    std::optional<GameRequest> draw_host(Form& form, const std::string& player_name);

private:
    void draw_match_rows(Form& form);
    void draw_coop_rows(Form& form);
    bool is_campaign() const { return map_ < maps_.size() && maps_[map_] == campaign_map; }
    /// Whether the map is one that is played only as co-op.
    bool is_coop() const { return is_campaign() || map_ > maps_.size(); }
    MatchOptions chosen_match() const { return is_coop() ? coop_ : match_; }
    bool is_endless() const { return map_ < maps_.size() && maps_[map_] == endless_map; }
    /// None where the seed is no number.
    std::optional<MapChoice> chosen_map() const;

    std::vector<std::string> maps_;
    std::size_t map_ = 0; ///< Past `maps_` come a random city and a random dungeon.
    std::string seed_;
    MatchOptions match_{.rules = {}, .bots = default_bots};
    MatchOptions coop_;
    bool starts_anew_ = false;
    bool spectate_ = false;
    std::string server_name_;
    std::string port_ = std::to_string(default_port);
    std::string password_;
    bool bad_port_ = false;
};

} // namespace raywire
