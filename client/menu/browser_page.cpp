#include "client/menu/browser_page.hpp"

#include "client/menu/sentence.hpp"

#include <utility>

namespace raywire {
namespace {

/// In the order of `ServerColumn`.
constexpr std::array server_columns = {
    TableColumn{"★", 30, Align::centre},
    TableColumn{"Server", 0},
    TableColumn{"Map", 138},
    TableColumn{"Mode", 122},
    TableColumn{"Players", 98, Align::right},
    TableColumn{"Ping", 58, Align::right},
    TableColumn{"Where", 76},
};

enum class BrowserButton : std::uint8_t { join, watch, refresh, masters };
constexpr std::array<const char*, 4> browser_buttons = {"Join", "Spectate", "Refresh", "Masters"};

/// What the page needs beside the table's rows.
constexpr float browser_frame_height = 336;

TableCell cell_of(const ServerRow& row, ServerColumn column) {
    const ServerListing& server = *row.server;
    const auto plain = [&server](std::string_view text) {
        return TableCell{Phrase("{}", text), server.info ? palette::text : palette::quiet};
    };
    switch (column) {
    case ServerColumn::favourite:
        return row.is_favourite ? TableCell{Phrase("★"), palette::accent}
                                : TableCell{Phrase("☆"), faded(palette::quiet, 0.6F)};
    case ServerColumn::name:
        return server.info && server.info->needs_password ? plain(Phrase("⚷ {}", server.name()))
                                                          : plain(server.name());
    case ServerColumn::source:
        return {Phrase("{}", source_captions[static_cast<std::size_t>(server.source)]),
                palette::quiet};
    case ServerColumn::map:
        return plain(server.info              ? std::string_view(server.info->map)
                     : server.problem.empty() ? "asking…"
                                              : "no answer");
    default:
        break;
    }
    if (!server.info) {
        return plain("");
    }
    const ServerInfo& info = *server.info;
    if (column == ServerColumn::players) {
        return {info.bots > 0 ? Phrase("{}+{}/{}", server.people(), info.bots, info.max_players)
                              : Phrase("{}/{}", server.people(), info.max_players),
                server.people() >= info.max_players ? palette::danger
                : server.people() > 0               ? palette::text
                                                    : palette::quiet};
    }
    if (column == ServerColumn::ping) {
        return {Phrase("{:.0f}", server.ping_ms), server.ping_ms < 80    ? palette::good
                                                  : server.ping_ms < 180 ? palette::accent
                                                                         : palette::danger};
    }
    return plain(info.mode);
}

Phrase details_of(const ServerListing& server) {
    if (!server.info) {
        return Phrase("{} · {}", server.place, server.problem.empty() ? "asking…" : server.problem);
    }
    const auto counted = [](int count, const char* one, const char* many) {
        return Phrase("{} {}", count, count == 1 ? one : many);
    };
    return Phrase("{} · {}, {}{} · {}", server.place,
                  counted(server.people(), "person", "people").c_str(),
                  counted(server.info->bots, "bot", "bots").c_str(),
                  server.info->needs_password ? " · needs a password" : "", server.info->name);
}

} // namespace

BrowserPage::Outcome BrowserPage::draw(Form& form, Settings& settings) {
    if (!browser_ && problem_.empty()) {
        start_asking(settings);
    }
    form.title("Find a server");
    const std::string filter_before = filter_;
    if (const auto& typed = form.input().devices().typed; !typed.empty() && typed != U" ") {
        form.focus("Filter");
    }
    form.field("Filter", filter_, {"name, map, mode or where"});
    if (filter_ != filter_before) {
        needs_arranging_ = true;
        table_.scroll_to_top();
    }
    const auto button = form.buttons(browser_buttons);
    const auto pressed = [button](BrowserButton which) {
        return button == static_cast<std::size_t>(which);
    };
    arrange_rows(settings);
    const TableEvents events = draw_table(form);
    draw_status(form, settings);

    Outcome outcome{.edits_masters = pressed(BrowserButton::masters)};
    // With nothing selected, the buttons take the top row.
    if (const std::size_t row = table_.selected.value_or(0); row < rows_.size()) {
        const std::string& address = rows_[row].server->address;
        if (events.marked) {
            settings.toggle_favourite(address);
            rows_[row].is_favourite = std::ranges::count(settings.favourite_servers, address) > 0;
        }
        if (events.opened || pressed(BrowserButton::join) || pressed(BrowserButton::watch)) {
            outcome.game = {JoinRequest{address}, {.spectate = pressed(BrowserButton::watch)}};
        }
    }
    if (pressed(BrowserButton::refresh)) {
        stop_asking();
    }
    return outcome;
}

void BrowserPage::stop_asking() {
    browser_.reset();
    problem_.clear();
    rows_.clear();
    view_.reset();
    table_ = {};
}

void BrowserPage::start_asking(const Settings& settings) {
    try {
        browser_.emplace(BrowserSources{.saved = settings.favourite_servers,
                                        .recent = settings.recent_servers,
                                        .masters = settings.masters,
                                        .lan_port = default_port});
    } catch (const std::runtime_error& error) {
        problem_ = error.what();
    }
}

void BrowserPage::arrange_rows(const Settings& settings) {
    auto view = browser_ ? browser_->view() : nullptr;
    if (view == nullptr || (view == view_ && !needs_arranging_)) {
        return;
    }
    // The selection follows its server, wherever the row goes.
    const auto selected =
        table_.selected ? std::optional(rows_[*table_.selected].server->address) : std::nullopt;
    view_ = std::move(view);
    needs_arranging_ = false;
    rows_ = arrange(view_->servers, settings.favourite_servers, filter_, order_);
    const auto found = std::ranges::find_if(
        rows_, [&selected](const ServerRow& row) { return row.server->address == selected; });
    table_.selected =
        found != rows_.end() ? std::optional<std::size_t>(found - rows_.begin()) : std::nullopt;
}

TableEvents BrowserPage::draw_table(Form& form) {
    const auto cell = [this](std::size_t row, std::size_t column) {
        return cell_of(rows_[row], static_cast<ServerColumn>(column));
    };
    const int rows_that_fit =
        static_cast<int>((form.canvas().size().y - browser_frame_height) / Table::row_height);
    const TableEvents events =
        table_.draw(form,
                    {server_columns, rows_.size(), cell, static_cast<std::size_t>(order_.column),
                     order_.is_reversed,
                     view_ != nullptr && !view_->servers.empty() ? "No server matches the filter."
                                                                 : "No server has answered yet."},
                    std::clamp(rows_that_fit, 4, 20));
    if (events.heading) {
        const auto column = static_cast<ServerColumn>(*events.heading);
        order_ = {column, column == order_.column && !order_.is_reversed};
        needs_arranging_ = true;
        table_.scroll_to_top();
    }
    return events;
}

void BrowserPage::draw_status(Form& form, const Settings& settings) const {
    form.line(
        table_.selected
            ? details_of(*rows_[*table_.selected].server)
            : Phrase(
                  "Click twice to join · ☆ or → for a favourite · ⚷ password · people+bots/slots"),
        table_.selected ? palette::text : palette::quiet);
    if (view_ == nullptr || !view_->master_problems.empty()) {
        form.line(as_sentence(view_ == nullptr ? problem_ : view_->master_problems.front()),
                  palette::danger);
    } else if (settings.masters.empty()) {
        form.line("For servers beyond this network, add a master, or join by a link.");
    } else {
        const ListProgress& lists = view_->lists;
        const std::size_t listed = lists.answered + lists.silent + lists.unasked;
        form.line(Phrase("{} shown · {} of {} listed servers {}", rows_.size(), lists.answered,
                         listed, lists.is_over ? "answered" : "have answered so far…"));
    }
}

} // namespace raywire
