// When a server of a fleet has done its job: it was allocated, and its players have gone.
#pragma once

#include "common/rules/units.hpp"

#include <optional>

namespace raywire {

struct Attendance {
    int present = 0;
    int awaited = 0;         ///< Their connection is lost, and their slot is held.
    std::uint64_t joins = 0; ///< Since the start, so that a visit between two looks counts.
};

class Allocation {
public:
    static constexpr std::chrono::minutes wait_for_first_player{2};
    static constexpr std::chrono::minutes wait_for_lost_players{1};

    /// Call every second or so. Once it is time to end, returns why.
    std::optional<std::string_view> observe(bool is_allocated, const Attendance& people, Time now);

private:
    std::uint64_t joins_before_ = 0;
    bool was_attended_ = false;
    std::optional<Time> empty_since_;
};

} // namespace raywire
