// The server browser: LAN, recent, favourite and listed servers in one table.
#pragma once

#include "client/browser/server_order.hpp"
#include "client/menu/game_request.hpp"
#include "client/menu/table.hpp"
#include "client/net/server_browser.hpp"

namespace raywire {

class BrowserPage {
public:
    struct Outcome {
        std::optional<GameRequest> game;
        bool edits_masters = false;
    };
    static constexpr float width = 830;

    /// Servers and masters are asked only from the first `draw` until `stop_asking`. It changes the
    /// favourites in `settings`.
    Outcome draw(Form& form, Settings& settings);
    void stop_asking();

private:
    void start_asking(const Settings& settings);
    void arrange_rows(const Settings& settings);
    TableEvents draw_table(Form& form);
    void draw_status(Form& form, const Settings& settings) const;

    std::optional<ServerBrowser> browser_;
    std::string problem_; ///< Why there is no browser.
    std::shared_ptr<const BrowserView> view_;
    std::vector<ServerRow> rows_; ///< They point into `view_`.
    bool needs_arranging_ = true;
    std::string filter_;
    ServerOrder order_;
    Table table_;
};

} // namespace raywire
