// Times the passes of a frame on the GPU, with timer queries.
#pragma once

#include "client/gl/objects.hpp"

#include <chrono>
#include <string_view>
#include <vector>

namespace raywire::gl {

struct PassTime {
    std::string_view pass;
    std::chrono::nanoseconds time{};
};

/// Times from its making on. Like the context that it measures, there is one at a time.
class PassTimer {
public:
    PassTimer();
    PassTimer(const PassTimer&) = delete;
    PassTimer& operator=(const PassTimer&) = delete;
    ~PassTimer();

    /// Waits for the GPU. Gives the passes in the order in which they ended.
    std::vector<PassTime> times() const;

private:
    friend void end_pass(std::string_view pass);

    struct Timestamp {
        std::string_view pass; ///< The one that ended then.
        Query query;
    };

    std::vector<Timestamp> timestamps_;
    bool must_finish_;
};

/// Charges the commands since the last call to `pass`, a literal. Without a `PassTimer` it does
/// nothing.
void end_pass(std::string_view pass);

} // namespace raywire::gl
