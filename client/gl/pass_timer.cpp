#include "client/gl/pass_timer.hpp"

#include "client/gl/context.hpp"

namespace raywire::gl {
namespace {

PassTimer* current_timer = nullptr;

} // namespace

// llvmpipe draws all passes of one tile before the next tile, unless it is made to finish each.
PassTimer::PassTimer() : must_finish_(is_llvmpipe()) {
    current_timer = this;
    end_pass("");
}

PassTimer::~PassTimer() {
    current_timer = nullptr;
}

std::vector<PassTime> PassTimer::times() const {
    std::vector<PassTime> times;
    GLuint64 last = 0;
    for (const auto& [pass, query] : timestamps_) {
        GLuint64 now = 0;
        glGetQueryObjectui64v(query.name(), GL_QUERY_RESULT, &now);
        if (!pass.empty()) {
            times.push_back({pass, std::chrono::nanoseconds(now - last)});
        }
        last = now;
    }
    return times;
}

void end_pass(std::string_view pass) {
    if (current_timer == nullptr) {
        return;
    }
    if (current_timer->must_finish_) {
        glFinish();
    }
    current_timer->timestamps_.push_back({pass, {}});
    glQueryCounter(current_timer->timestamps_.back().query.name(), GL_TIMESTAMP);
    if (current_timer->must_finish_) {
        glFinish();
    }
}

} // namespace raywire::gl
