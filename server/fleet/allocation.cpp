#include "server/fleet/allocation.hpp"

namespace raywire {

std::optional<std::string_view> Allocation::observe(bool is_allocated, const Attendance& people,
                                                    Time now) {
    if (!is_allocated) {
        *this = {};
        joins_before_ = people.joins;
        return std::nullopt;
    }
    was_attended_ |= people.present + people.awaited > 0 || people.joins > joins_before_;
    if (people.present > 0) {
        empty_since_.reset();
        return std::nullopt;
    }
    empty_since_ = empty_since_.value_or(now);
    if (!was_attended_ && now >= *empty_since_ + wait_for_first_player) {
        return "nobody came";
    }
    if (was_attended_ && (people.awaited == 0 || now >= *empty_since_ + wait_for_lost_players)) {
        return "the players have gone";
    }
    return std::nullopt;
}

} // namespace raywire
