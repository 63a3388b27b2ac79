#include "client/menu/map_picker.hpp"

#include "asset_loader/map_loader.hpp"
#include "common/text/printable.hpp"
#include "platform/folders.hpp"

#include <algorithm>

namespace raywire {
namespace {

/// Empty for a generated map.
std::string file_of(const MapChoice& map) {
    const auto* name = std::get_if<std::string>(&map);
    return name != nullptr ? *name : "";
}

} // namespace

MapPicker::MapPicker() {
    list({});
    chosen_ = std::ranges::find(entries_, default_map, &Entry::name) - entries_.begin();
    chosen_ %= entries_.size();
}

void MapPicker::refresh() {
    listing_ = worker_.run([] {
        std::error_code ignored; // It is there to be found by whoever looks for it.
        std::filesystem::create_directories(own_maps_folder(), ignored);
        return maps_in(own_maps_folder());
    });
}

void MapPicker::list(const std::vector<OwnMap>& own) {
    const Entry before = entries_.empty() ? Entry{} : entry();
    entries_.clear();
    for (const std::string& name : bundled_maps()) {
        entries_.push_back({name, name, name == campaign_map ? Kind::campaign : Kind::versus});
    }
    entries_.push_back({"new random city", RandomCity{}});
    entries_.push_back({"new random dungeon", RandomDungeon{}, Kind::coop});
    for (const auto& [name, path] : own) {
        entries_.push_back({name, path.string(), Kind::unread, "Reading the map..."});
    }
    if (own.empty()) {
        entries_.push_back({"your own", "", Kind::unplayable,
                            "Maps and campaigns are listed here once you put them in " +
                                printable(own_maps_folder().string())});
    }
    const auto same = std::ranges::find_if(entries_, [&before](const Entry& each) {
        return each.name == before.name && file_of(each.map) == file_of(before.map);
    });
    chosen_ =
        same != entries_.end() ? same - entries_.begin() : std::min(chosen_, entries_.size() - 1);
}

/// Only reading a map tells how it is played, and a large one takes seconds.
void MapPicker::take_results() {
    if (is_done(listing_)) {
        list(listing_.get());
    }
    if (is_done(reading_)) {
        const Entry read = reading_.get();
        std::ranges::replace_if(
            entries_, [&read](const Entry& each) { return file_of(each.map) == file_of(read.map); },
            read);
    }
    if (entry().kind != Kind::unread || reading_.valid()) {
        return;
    }
    reading_ = worker_.run([read = entry()]() mutable {
        try {
            const MapBundle bundle = load_map(file_of(read.map)).bundle;
            read.kind = bundle.chapter             ? Kind::campaign
                        : bundle.map.is_for_coop() ? Kind::coop
                                                   : Kind::versus;
            read.note = bundle.chapter ? bundle.chapter->campaign.title : bundle.map.title;
        } catch (const std::runtime_error& error) {
            read.kind = Kind::unplayable;
            read.note = printable(error.what());
        }
        return read;
    });
}

void MapPicker::draw(Form& form) {
    take_results();
    std::vector<std::string_view> names(entries_.size());
    std::ranges::transform(entries_, names.begin(), &Entry::name);
    chosen_ = form.choose("Map", chosen_, names);
    if (!entry().note.empty()) {
        const bool is_mistake = entry().kind == Kind::unplayable && !file_of(entry().map).empty();
        form.note(entry().note, is_mistake ? palette::danger : palette::quiet);
    }
}

std::optional<MapChoice> MapPicker::choice() const {
    return entry().kind == Kind::unread || entry().kind == Kind::unplayable
               ? std::nullopt
               : std::optional(entry().map);
}

bool MapPicker::is_endless() const {
    return file_of(entry().map) == endless_map;
}

} // namespace raywire
