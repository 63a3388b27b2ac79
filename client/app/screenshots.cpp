#include "client/app/screenshots.hpp"

#include "client/game/captures.hpp"
#include "client/gl/context.hpp"
#include "client/hud/caption.hpp"
#include "client/menu/sentence.hpp"
#include "common/text/printable.hpp"
#include "platform/files.hpp"

#include <spdlog/spdlog.h>

namespace raywire {

void Screenshots::take(glm::ivec2 window_size, Worker& worker) {
    saving_ = worker.run([picture = gl::read_pixels(window_size)] {
        try {
            const std::filesystem::path path = dated_path(screenshot_folder(), ".png");
            write_file(path, encode_png(picture));
            return printable("Saved " + path.string());
        } catch (const std::runtime_error& error) {
            return as_sentence(printable(error.what()));
        }
    });
}

void Screenshots::draw_notice(Canvas& canvas) {
    const auto now = std::chrono::steady_clock::now();
    if (is_done(saving_)) {
        notice_ = saving_.get();
        notice_ends_ = now + std::chrono::seconds(4);
        spdlog::info("{}", notice_);
    }
    if (now < notice_ends_) {
        hud::draw_toast(canvas, notice_);
    }
}

} // namespace raywire
