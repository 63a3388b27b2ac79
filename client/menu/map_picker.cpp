#include "client/menu/map_picker.hpp"

#include "asset_loader/map_loader.hpp"
#include "client/menu/gallery.hpp"
#include "client/menu/map_pictures.hpp"
#include "common/text/printable.hpp"
#include "platform/folders.hpp"

#include <algorithm>
#include <utility>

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
    const std::filesystem::path pictures = data_folder() / "assets" / "previews";
    for (const std::string& name : bundled_maps()) {
        entries_.push_back({name, name, name == campaign_map ? Kind::campaign : Kind::versus, "",
                            pictures / name});
    }
    entries_.push_back(
        {"new random city", RandomCity{}, Kind::versus, "", pictures / "random-city"});
    entries_.push_back(
        {"new random dungeon", RandomDungeon{}, Kind::coop, "", pictures / "random-dungeon"});
    for (const auto& [name, path] : own) {
        entries_.push_back({name, path.string(), Kind::unread, "Reading the map...", path});
    }
    if (own.empty()) {
        entries_.push_back({"your own", "", Kind::unplayable,
                            "Maps and campaigns are listed here once you put them in " +
                                printable(own_maps_folder().string())});
    }
    const auto same = std::ranges::find(entries_, before.picture_file, &Entry::picture_file);
    chosen_ =
        same != entries_.end() ? same - entries_.begin() : std::min(chosen_, entries_.size() - 1);
}

void MapPicker::take_results() {
    if (is_done(listing_)) {
        list(listing_.get());
    }
    if (is_done(reading_)) {
        for (Entry& read : reading_.get()) {
            if (const auto image = std::exchange(read.image, std::nullopt)) {
                read.picture = std::make_shared<Picture>(*image, Picture::Filter::linear);
            }
            std::ranges::replace(entries_, read.picture_file, read, &Entry::picture_file);
        }
    }
    if (!reading_.valid() && !listing_.valid()) {
        read_next();
    }
}

/// Of the page that shows: the bundled maps' pictures together, and then the user's maps one at a
/// time, the chosen one first, since a large one takes seconds.
void MapPicker::read_next() {
    const auto page = std::span(entries_).subspan(chosen_ - chosen_ % cards_on_a_page);
    std::vector<Entry> batch;
    const Entry* own = entry().kind == Kind::unread ? &entry() : nullptr;
    for (const Entry& each : page.first(std::min(page.size(), cards_on_a_page))) {
        if (each.kind == Kind::unread) {
            own = own != nullptr ? own : &each;
        } else if (!each.is_read) {
            batch.push_back(each);
        }
    }
    if (batch.empty() && own != nullptr) {
        batch.push_back(*own);
    }
    if (!batch.empty()) {
        reading_ = worker_.run([batch]() mutable {
            std::ranges::transform(batch, batch.begin(), &MapPicker::read);
            return batch;
        });
    }
}

/// Only reading one of the user's maps tells how it is played.
MapPicker::Entry MapPicker::read(Entry entry) {
    entry.is_read = true;
    entry.image = entry.picture_file.empty() ? std::nullopt : picture_beside(entry.picture_file);
    if (entry.kind != Kind::unread) {
        return entry;
    }
    try {
        const MapBundle bundle = load_map(file_of(entry.map)).bundle;
        entry.kind = bundle.chapter             ? Kind::campaign
                     : bundle.map.is_for_coop() ? Kind::coop
                                                : Kind::versus;
        entry.note = bundle.chapter ? bundle.chapter->campaign.title : bundle.map.title;
        if (!entry.image && !bundle.map.endless) {
            entry.image = plan_picture(bundle.map);
        }
    } catch (const std::runtime_error& error) {
        entry.kind = Kind::unplayable;
        entry.note = printable(error.what());
    }
    return entry;
}

void MapPicker::draw(Form& form) {
    take_results();
    std::vector<std::string_view> names(entries_.size());
    std::ranges::transform(entries_, names.begin(), &Entry::name);
    chosen_ = form.choose("Map", chosen_, names);
    chosen_ = draw_gallery(form, entries_.size(), chosen_, [this](std::size_t index) {
        const Entry& each = entries_[index];
        GalleryCard card{.caption = each.name, .picture = each.picture.get()};
        if (each.kind == Kind::unplayable && !each.picture) {
            card.sign = file_of(each.map).empty() ? "+" : "!";
        }
        return card;
    });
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
