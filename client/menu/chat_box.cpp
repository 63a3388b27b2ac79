#include "client/menu/chat_box.hpp"

#include "client/menu/form.hpp"

#include <imgui.h>

namespace raywire {

void ChatBox::open() {
    open_ = true;
    text_.front() = '\0';
}

std::optional<std::string> ChatBox::draw(const Canvas& canvas, const Box& box,
                                         const Devices& devices) {
    style_widgets(canvas);
    const float scale = canvas.scale();
    ImGui::SetNextWindowPos({box.corner.x * scale, box.corner.y * scale});
    ImGui::SetNextWindowSize({box.size.x * scale, box.size.y * scale});
    ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, {0, 0});
    ImGui::Begin("chat", nullptr, ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_NoBackground);
    ImGui::SetNextItemWidth(-FLT_MIN);
    if (!ImGui::IsAnyItemActive() || ImGui::IsWindowAppearing()) {
        start_typing_in("##message");
    }
    const bool entered =
        ImGui::InputTextWithHint("##message", "Say something", text_.data(), text_.size(),
                                 ImGuiInputTextFlags_EnterReturnsTrue);
    ImGui::End();
    ImGui::PopStyleVar();

    open_ = !entered && !devices.pressed(Button::escape) && !devices.pressed(Button::pad_b);
    return entered && text_.front() != '\0' ? std::optional<std::string>(text_.data())
                                            : std::nullopt;
}

} // namespace raywire
