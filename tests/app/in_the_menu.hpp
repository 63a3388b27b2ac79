// The real menu on a screen, with a keyboard and a gamepad that a test presses.
#pragma once

#include "client/menu/menu.hpp"
#include "client/overlay/overlay.hpp"
#include "platform/process.hpp"
#include "tests/app/on_screen.hpp"

namespace raywire::test {

struct InTheMenu : OnScreen {
    /// Returns what the menu asked for while `text` was typed, and `button` went down and up.
    MenuRequest tap(Button button, std::u32string text = {}) {
        MenuRequest asked;
        for (const bool down : {false, false, true, false}) {
            devices.begin_frame();
            devices.typed = std::exchange(text, {});
            devices.set(button, down);
            input.update(devices, Seconds(0.016F));
            const Canvas canvas = overlay.begin(window.size());
            const auto start = thread_cpu_time();
            if (MenuRequest request = menu.draw(canvas, input, context); request.index() != 0) {
                asked = std::move(request);
            }
            draw_times.emplace_back(thread_cpu_time() - start);
            overlay.finish();
        }
        return asked;
    }

    MenuRequest tap_all(std::initializer_list<Button> buttons) {
        MenuRequest last;
        for (const Button button : buttons) {
            last = tap(button);
        }
        return last;
    }

    std::vector<std::chrono::duration<double, std::milli>> draw_times;
    MenuContext context;
    Settings settings;
    Devices devices;
    UiInput input;
    Overlay overlay;
    Menu menu{settings};
};

} // namespace raywire::test
