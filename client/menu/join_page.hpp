// The pages that find a server: by its address, among the recent ones, or on the LAN.
#pragma once

#include "client/menu/form.hpp"
#include "client/menu/game_request.hpp"
#include "client/net/server_browser.hpp"

namespace raywire {

class JoinPage {
public:
    std::optional<GameRequest> draw_by_address(Form& form, const std::vector<std::string>& recent);
    /// LAN discovery broadcasts only while this is being called.
    std::optional<GameRequest> draw_lan(Form& form);

    /// Call when either page closes.
    void stop_asking() { browser_.reset(); }

private:
    std::optional<GameRequest> draw_listings(Form& form, ServerBrowser& browser) const;
    GameRequest request_for(const std::string& address) const;

    std::optional<ServerBrowser> browser_;
    std::string address_;
    bool spectate_ = false;
};

} // namespace raywire
