// Which map comes next: the operator's order, and what players may vote for.
#pragma once

#include "common/net/messages.hpp"

namespace raywire {

/// "maps/duel.yaml" is "duel" to players.
std::string map_name_of(std::string_view name_or_path);

class Rotation {
public:
    void set_maps(const std::vector<std::string>& in_turn, const std::vector<std::string>& by_vote);
    std::size_t size() const { return maps_.size(); }

    /// What players may vote for.
    std::vector<std::string> names() const;
    std::optional<std::string> entry_named(std::string_view name) const;

    /// Notes that the map `name` was played or tried, so that `next` goes on from there.
    void arrive_at(std::string_view name);
    /// The rotation must not be empty.
    const std::string& next();

private:
    std::vector<std::string> maps_;
    std::vector<std::string> votable_;
    std::size_t next_ = 0;
};

} // namespace raywire
