#include "client/menu/join_page.hpp"

#include "client/overlay/phrase.hpp"
#include "common/text/printable.hpp"

namespace raywire {
namespace {

constexpr std::size_t max_address_bytes = 260;

bool draw_listing(Form& form, const ServerListing& server) {
    const char* id = server.address.c_str();
    if (!server.info) {
        return form.entry(id, server.address, server.problem.empty() ? "Asking…" : server.problem,
                          "");
    }
    const ServerInfo& info = *server.info;
    return form.entry(
        id, info.name,
        Phrase("{} · {} · {}{}", server.address, info.map, info.mode,
               info.needs_password ? " · password" : ""),
        Phrase("{}/{} players · {:.0f} ms", info.players, info.max_players, server.ping_ms));
}

} // namespace

GameRequest JoinPage::request_for(const std::string& address) const {
    return {JoinRequest{address}, {.spectate = spectate_}};
}

std::optional<GameRequest> JoinPage::draw_listings(Form& form, ServerBrowser& browser) const {
    browser.update();
    std::optional<GameRequest> request;
    for (const ServerListing& server : browser.listings()) {
        if (draw_listing(form, server)) {
            request = request_for(server.address);
        }
    }
    return request;
}

std::optional<GameRequest> JoinPage::draw_by_address(Form& form,
                                                     const std::vector<std::string>& recent) {
    form.title("Join a server");
    bool join = form.field("Address", address_,
                           {.hint = "host or host:port", .max_bytes = max_address_bytes});
    form.toggle("Spectate", spectate_);
    join |= form.button("Join");

    std::optional<GameRequest> request;
    if (!recent.empty()) {
        form.note("Recent servers");
        request = draw_listings(form, browser_ ? *browser_ : browser_.emplace(recent));
    }
    form.gap();
    const std::string address = printable_line(address_, max_address_bytes);
    return join && !address.empty() ? request_for(address) : request;
}

std::optional<GameRequest> JoinPage::draw_lan(Form& form) {
    ServerBrowser& browser = browser_ ? *browser_ : browser_.emplace(ServerBrowser::on_lan());
    form.title("Servers on the LAN");
    form.toggle("Spectate", spectate_);
    form.note(
        browser.listings().empty()
            ? Phrase("Looking for servers on UDP port {}… None has answered yet.", default_port)
            : Phrase("These have answered"));
    auto request = draw_listings(form, browser);
    form.gap();
    return request;
}

} // namespace raywire
