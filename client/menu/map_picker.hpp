// The pictures and the row that choose a map: a bundled one, one of the user's own, or a new random
// one.
#pragma once

#include "asset_loader/own_maps.hpp"
#include "client/menu/form.hpp"
#include "client/menu/game_request.hpp"
#include "platform/worker.hpp"

namespace raywire {

class MapPicker {
public:
    MapPicker();

    /// Looks through the user's folder anew, and keeps the choice if it is still there.
    void refresh();
    void draw(Form& form);

    /// None while there is nothing that could be played.
    std::optional<MapChoice> choice() const;
    bool is_campaign() const { return entry().kind == Kind::campaign; }
    /// Whether the map is one that is played as co-op.
    bool is_coop() const { return is_campaign() || entry().kind == Kind::coop; }
    bool is_endless() const;

private:
    enum class Kind : std::uint8_t { versus, coop, campaign, unread, unplayable };
    struct Entry {
        std::string name;
        MapChoice map;
        Kind kind = Kind::versus;
        std::string note;
        std::filesystem::path picture_file{}; ///< Without its extension, or with the map's.
        bool is_read = false;
        std::optional<Image> image{};             ///< From the worker, until it is
        std::shared_ptr<const Picture> picture{}; ///< uploaded.
    };

    const Entry& entry() const { return entries_[chosen_]; }
    void list(const std::vector<OwnMap>& own);
    void take_results();
    void read_next();
    static Entry read(Entry entry);

    std::vector<Entry> entries_;
    std::size_t chosen_ = 0;
    std::future<std::vector<OwnMap>> listing_;
    std::future<std::vector<Entry>> reading_;
    Worker worker_;
};

} // namespace raywire
