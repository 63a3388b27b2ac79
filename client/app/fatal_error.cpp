#include "client/app/fatal_error.hpp"

#include "client/app/loops.hpp"
#include "client/menu/form.hpp"
#include "client/menu/sentence.hpp"
#include "client/overlay/overlay.hpp"
#include "common/text/printable.hpp"
#include "platform/console.hpp"
#include "platform/dialog.hpp"
#include "platform/folders.hpp"
#include "platform/log_file.hpp"

namespace raywire {
namespace {

constexpr const char* dialog_title = "Raywire has stopped";

std::filesystem::path log_path() {
    return state_folder() / "raywire.log";
}

/// For a desktop that has no dialog of its own.
void show_in_own_window(const std::string& text) {
    Window window({.size = glm::ivec2(800, 600), .allow_gl3 = true});
    Overlay overlay;
    UiInput input;
    FormState state;
    stop_loops_on_signals();
    run_until_quit(window, [&](Duration elapsed) {
        input.update(window.poll(), elapsed);
        bool dismissed = input.devices().pressed(Button::escape);
        glClearColor(palette::slate.r, palette::slate.g, palette::slate.b, 1);
        glClear(GL_COLOR_BUFFER_BIT);
        {
            Form form(overlay.begin(window.size()), input, state, {.width = 780});
            form.title(dialog_title);
            form.note(text, palette::text);
            form.gap();
            dismissed |= form.button("Close");
        }
        overlay.finish();
        return dismissed ? FrameResult::quit : FrameResult::waiting;
    });
}

} // namespace

void start_log() {
    log_to_file(log_path());
}

void report_fatal_error(const std::string& sentence) {
    const bool logged = log_to_file(log_path()); // A mistake in the flags comes before `start_log`.
    log_fatal_error(sentence);
    if (!stderr_is_unread()) {
        return;
    }
    const std::string text =
        as_sentence(sentence) + (logged ? "\n\nThe log is " + printable(log_path().string()) : "");
    try {
        if (!show_error_dialog(dialog_title, text)) {
            show_in_own_window(text);
        }
    } catch (const std::runtime_error& error) {
        log_fatal_error(printable(std::string("no dialog could be shown: ") + error.what()));
    }
}

} // namespace raywire
