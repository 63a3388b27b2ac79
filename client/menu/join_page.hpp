// The pages for typing addresses: of a server to join, and of masters. Neither sends anything.
#pragma once

#include "client/menu/form.hpp"
#include "client/menu/game_request.hpp"

namespace raywire {

class JoinPage {
public:
    std::optional<GameRequest> draw(Form& form);

private:
    std::string address_;
    bool spectate_ = false;
};

class MastersPage {
public:
    void draw(Form& form, std::vector<std::string>& masters);

private:
    std::string address_;
    std::string problem_;
};

} // namespace raywire
