// The pages that set up a match: alone, or as its host.
#pragma once

#include "client/menu/form.hpp"
#include "client/menu/game_request.hpp"
#include "client/menu/map_picker.hpp"

namespace raywire {

class MatchPage {
public:
    /// As a page opens.
    void refresh() { picker_.refresh(); }

    /// A new game of the bundled one.
    std::optional<GameRequest> draw_campaign(Form& form, bool replaces_save);
    std::optional<GameRequest> draw_alone(Form& form);
    std::optional<GameRequest> draw_host(Form& form, const Settings& settings);

private:
    void draw_match_rows(Form& form);
    void draw_coop_rows(Form& form);
    MatchOptions chosen_match() const { return picker_.is_coop() ? coop_ : match_; }
    /// None where the map cannot be played, or the seed is no number.
    std::optional<MapChoice> chosen_map() const;

    MapPicker picker_;
    std::string seed_;
    MatchOptions match_{.rules = {}, .bots = default_bots};
    MatchOptions coop_;
    bool starts_anew_ = false;
    bool spectate_ = false;
    Audience audience_ = Audience::this_network;
    bool is_listed_ = false;
    std::string server_name_;
    std::string port_ = std::to_string(default_port);
    std::string password_;
    bool bad_port_ = false;
};

} // namespace raywire
