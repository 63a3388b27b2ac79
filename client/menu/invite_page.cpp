#include "client/menu/invite_page.hpp"

#include "client/menu/sentence.hpp"
#include "client/window/window.hpp"

namespace raywire {

void InvitePage::draw(Form& form, const Invitation& invitation) {
    form.title("Invite friends");
    if (const auto& port = invitation.port) {
        form.note(as_sentence(port->sentence()), port->is_reachable()       ? palette::good
                                                 : invitation.links.empty() ? palette::text
                                                                            : palette::accent);
    } else if (invitation.is_hosted) {
        form.note("Only this network may join. Friends on it also see the game in Find a server.",
                  palette::text);
    }
    if (invitation.links.empty()) { // It keeps the focus for the first link.
        form.entry("link 0", "Copy the link", "It will be here in a moment.", "");
    }
    for (std::size_t i = 0; i < invitation.links.size(); ++i) {
        const Invitation::Link& link = invitation.links[i];
        if (form.entry(Phrase("link {}", i).c_str(), Phrase("Copy the link {}", link.audience),
                       link.text, link.text == copied_ ? "Copied" : link.condition)) {
            set_clipboard_text(link.text);
            copied_ = link.text;
        }
    }
    form.note("Paste it in a chat. Friends click it, or paste it in Join a friend.");
    form.gap();
}

} // namespace raywire
