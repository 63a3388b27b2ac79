#include "client/menu/join_page.hpp"

#include "client/menu/sentence.hpp"
#include "common/discovery/master_protocol.hpp"
#include "common/text/printable.hpp"

namespace raywire {

std::optional<GameRequest> JoinPage::draw(Form& form) {
    form.title("Join a friend");
    form.note("Paste their link with Ctrl+V, or type the server's address.");
    bool join = form.field("Link or address", address_, {"raywire://…", max_address_bytes});
    form.toggle("Spectate", spectate_);
    form.gap();
    join |= form.button("Join");
    const std::string address = printable_line(address_, max_address_bytes);
    return join && !address.empty()
               ? std::optional(GameRequest{JoinRequest{address}, {.spectate = spectate_}})
               : std::nullopt;
}

void MastersPage::draw(Form& form, std::vector<std::string>& masters) {
    form.title("Masters");
    form.note("A master keeps a list of servers. Raywire runs none, and asks only those that you "
              "add here. A master, and each server on its list, learns your address.");
    bool adds = form.field("Address", address_, {"host or host:port", max_address_bytes});
    adds |= form.button("Add");
    if (adds && !address_.empty()) {
        try {
            const std::string address = master::parse_address(address_).text();
            if (masters.size() >= master::most_named) {
                throw std::runtime_error("that is too many masters: remove one first");
            }
            std::erase(masters, address);
            masters.push_back(address);
            address_.clear();
            problem_.clear();
            form.reset_field();
        } catch (const std::runtime_error& error) {
            problem_ = as_sentence(error.what());
        }
    }
    if (!problem_.empty()) {
        form.note(problem_, palette::danger);
    }
    form.gap();
    std::erase_if(masters, [&form](const std::string& address) {
        return form.button(Phrase("Remove {}", address).c_str());
    });
}

} // namespace raywire
