// The line in which the player types a message.
#pragma once

#include "client/menu/text_field.hpp"

#include <optional>
#include <string>

namespace raywire {

class ChatBox {
public:
    bool is_open() const { return field_.has_value(); }
    void open();

    /// Enter closes it and returns the message; Esc only closes it.
    std::optional<std::string> draw(Canvas& canvas, const Box& box, const UiInput& input);

private:
    std::optional<TextField> field_;
    bool just_opened_ = false; ///< So that the key that opened it is not typed into it.
};

} // namespace raywire
