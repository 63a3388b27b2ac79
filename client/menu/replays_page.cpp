#include "client/menu/replays_page.hpp"

#include "common/text/printable.hpp"

namespace raywire {

void ReplaysPage::refresh() {
    constexpr std::size_t most_listed = 200;
    replays_ = replays_in(replay_folder());
    folder_ = printable(replay_folder().string());
    replays_.resize(std::min(replays_.size(), most_listed));
}

std::optional<GameRequest> ReplaysPage::draw(Form& form, Settings& settings, bool is_playing) {
    form.title("Replays");
    form.toggle("Record my games", settings.record_replays);
    form.note(Phrase("{}They are kept in {}", is_playing ? "That applies from the next game. " : "",
                     folder_));
    if (replays_.empty()) {
        form.note("There are none yet.", palette::text);
    }
    std::optional<GameRequest> request;
    for (const StoredReplay& replay : replays_) {
        const std::string name = printable(replay.path.filename().string());
        const Phrase size("{:.1f} MB", std::max(static_cast<double>(replay.bytes) / 1e6, 0.1));
        if (form.listed(name.c_str(), printable(replay.path.stem().string()), size)) {
            request = {ReplayRequest{replay.path}};
        }
    }
    form.gap();
    return request;
}

} // namespace raywire
