// The page that gives the links to a game, and tells its host whether the internet can reach it.
#pragma once

#include "client/game/invitation.hpp"
#include "client/menu/form.hpp"

namespace raywire {

class InvitePage {
public:
    void draw(Form& form, const Invitation& invitation);

private:
    std::string copied_;
};

} // namespace raywire
