#include "server/host/rotation.hpp"

#include "common/net/server_info.hpp"
#include "common/text/file_names.hpp"

namespace raywire {

std::string map_name_of(std::string_view name_or_path) {
    std::string_view name = name_or_path.substr(name_or_path.find_last_of('/') + 1);
    for (const std::string_view ending : {".yaml", ".yml", ".tmx", ".tmj"}) {
        name.remove_suffix(has_extension(name, ending) ? ending.size() : 0);
    }
    return printable_line(name, max_title_bytes);
}

void Rotation::set_maps(const std::vector<std::string>& in_turn,
                        const std::vector<std::string>& by_vote) {
    votable_ = maps_ = in_turn;
    votable_.insert(votable_.end(), by_vote.begin(), by_vote.end());
}

std::vector<std::string> Rotation::names() const {
    std::vector<std::string> names;
    for (const std::string& entry : votable_) {
        std::string name = map_name_of(entry);
        if (names.size() < max_votable_maps && std::ranges::find(names, name) == names.end()) {
            names.push_back(std::move(name));
        }
    }
    return names;
}

std::optional<std::string> Rotation::entry_named(std::string_view name) const {
    const auto found = std::ranges::find(votable_, name, map_name_of);
    return found != votable_.end() ? std::optional(*found) : std::nullopt;
}

void Rotation::arrive_at(std::string_view name) {
    // From the last one given out, since a map may stand in the rotation more than once.
    for (std::size_t i = 0; i < maps_.size(); ++i) {
        const std::size_t index = (std::max<std::size_t>(next_, 1) - 1 + i) % maps_.size();
        if (map_name_of(maps_[index]) == name) {
            next_ = index + 1;
            return;
        }
    }
}

const std::string& Rotation::next() {
    next_ %= maps_.size();
    return maps_[next_++];
}

} // namespace raywire
