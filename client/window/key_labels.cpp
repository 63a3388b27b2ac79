#include "client/window/key_labels.hpp"

#include <GLFW/glfw3.h>
#include <utf8.h>

namespace raywire {
namespace {

static_assert(printing_key_count == GLFW_KEY_WORLD_2 + 1);

char32_t character_typed_by(int key) {
    const bool prints = key >= GLFW_KEY_APOSTROPHE && key <= GLFW_KEY_WORLD_2;
    // GLFW reports an error when it is asked for the name of a key that this keyboard lacks.
    const char* name = prints && glfwGetKeyScancode(key) > 0 ? glfwGetKeyName(key, 0) : nullptr;
    return name != nullptr ? utf8::unchecked::peek_next(name) : 0;
}

} // namespace

KeyboardLayout current_layout() {
    KeyboardLayout layout{};
    for (int key = 0; key < std::ssize(layout); ++key) {
        layout.at(key) = character_typed_by(key);
    }
    return layout;
}

std::string button_label(Button button) {
    const char32_t keycap = keycap_of(button, character_typed_by(static_cast<int>(button)));
    if (keycap == 0) {
        return button_name(button);
    }
    std::string label;
    utf8::unchecked::append(keycap, std::back_inserter(label));
    return label;
}

} // namespace raywire
