// The line in which the player types a message.
#pragma once

#include "client/input/devices.hpp"
#include "client/overlay/canvas.hpp"
#include "common/net/server_info.hpp"

#include <optional>
#include <string>

namespace raywire {

class ChatBox {
public:
    bool is_open() const { return open_; }
    void open();

    /// Call while it is open. Enter closes it and returns the message; Esc only closes it.
    std::optional<std::string> draw(const Canvas& canvas, const Box& box, const Devices& devices);

private:
    bool open_ = false;
    std::array<char, max_chat_bytes + 1> text_{};
};

} // namespace raywire
