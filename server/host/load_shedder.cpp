#include "server/host/load_shedder.hpp"

#include <array>

namespace raywire {
namespace {

/// A client extrapolates an entity that is left out for 30 ticks, which these stay within.
constexpr auto paces = std::to_array<SnapshotPace>({{},
                                                    {Ticks{2}, 3},
                                                    {Ticks{3}, 3},
                                                    {Ticks{4}, 3},
                                                    {Ticks{6}, 3},
                                                    {Ticks{8}, 3},
                                                    {Ticks{12}, 2}});

/// Catching up after one stall takes fewer ticks than count as overload.
constexpr int ticks_in_a_review = 30;
constexpr int overloaded_from = 24;
constexpr int easy_up_to = 3;
constexpr int easy_reviews_to_recover = 6;

} // namespace

void LoadShedder::observe(bool is_behind) {
    ticks_behind_ += is_behind ? 1 : 0;
    if (++ticks_ < ticks_in_a_review) {
        return;
    }
    easy_reviews_ = ticks_behind_ <= easy_up_to ? easy_reviews_ + 1 : 0;
    if (ticks_behind_ >= overloaded_from && level_ + 1 < paces.size()) {
        ++level_;
    } else if (easy_reviews_ == easy_reviews_to_recover) {
        level_ -= level_ > 0 ? 1 : 0;
        easy_reviews_ = 0;
    }
    ticks_ = ticks_behind_ = 0;
}

SnapshotPace LoadShedder::pace() const {
    return paces.at(level_);
}

} // namespace raywire
