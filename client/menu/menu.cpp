#include "client/menu/menu.hpp"

#include "asset_loader/map_loader.hpp"
#include "client/menu/sentence.hpp"
#include "client/overlay/phrase.hpp"
#include "client/view/sheets.hpp"

#include <utility>

namespace raywire {
namespace {

template <typename Request>
MenuRequest or_nothing(std::optional<Request> request) {
    return request ? MenuRequest(std::move(*request)) : MenuRequest();
}

bool is_in_campaign(const MenuContext& context) {
    return context.alone && context.game->quest.tally.levels.all > 0;
}

} // namespace

Menu::Menu(Settings& settings)
    : settings_(settings), logo_(load_asset("logo"), Picture::Filter::linear) {}

void Menu::turn_to(Page page) {
    browser_page_.stop_asking();
    invite_page_ = {};
    settings_page_ = {};
    if (page == Page::alone || page == Page::host) {
        match_page_.refresh();
    } else if (page == Page::replays) {
        replays_page_.refresh();
    }
    page_ = page;
    rewind_ = true;
}

void Menu::tell(std::string title, std::string message) {
    message_title_ = std::move(title);
    message_ = as_sentence(std::move(message));
    retry_button_ = nullptr;
    turn_to(Page::message);
}

void Menu::offer_retry(std::string title, std::string message, const char* button,
                       GameRequest request) {
    tell(std::move(title), std::move(message));
    retry_button_ = button;
    pending_ = std::move(request);
}

void Menu::ask(const Ending& ending, GameRequest request) {
    message_ = as_sentence(ending.sentence);
    pending_ = std::move(request);
    if (ending.cause == Ending::Cause::password) {
        pending_.player.password.clear();
    }
    turn_to(ending.cause == Ending::Cause::password ? Page::password : Page::new_key);
}

void Menu::offer_save(const SaveFolder::Finding& found) {
    save_ = found.save;
    if (!found.problem.empty()) {
        save_problem_ = as_sentence(found.problem);
    }
}

void Menu::link(Form& form, const char* label, Page page) {
    if (form.button(label)) {
        turn_to(page);
    }
}

void Menu::go_back(const MenuContext& context) {
    if (page_ == Page::main) {
        turn_to(context.game != nullptr ? Page::closed : Page::main);
    } else if (page_ == Page::bindings) {
        turn_to(Page::settings);
    } else if (page_ == Page::masters) {
        turn_to(Page::browser);
    } else {
        turn_to(page_ == Page::message ? started_from_ : Page::main);
    }
    rewind_ = false; // The row that the page was left on is lit again.
}

MenuRequest Menu::draw(const Canvas& canvas, const UiInput& input, const MenuContext& context) {
    const Devices& devices = input.devices();
    shown_ = &listening_;
    if (bindings_page_.listening() && page_ == Page::bindings) {
        Form form(canvas, input, listening_);
        bindings_page_.listen(form, devices, settings_.controls.bindings);
        return {};
    }
    const bool needs_game = page_ == Page::climate || page_ == Page::vote || page_ == Page::team ||
                            page_ == Page::players;
    if (devices.pressed(Button::escape) || devices.pressed(Button::pad_b) ||
        devices.pressed(Button::pad_start) || (needs_game && context.game == nullptr) ||
        (page_ == Page::invite && context.invitation == nullptr)) {
        go_back(context);
    }
    if (!is_open()) {
        return {};
    }

    const Page page = page_;
    shown_ = &forms_[{page, page == Page::main && context.game != nullptr}];
    if (std::exchange(rewind_, false)) {
        shown_->rewind();
    }
    Form form(canvas, input, *shown_,
              {.width = page == Page::main      ? 420.0F
                        : page == Page::browser ? BrowserPage::width
                        : page == Page::invite  ? 760.0F
                        : page == Page::climate ? 500.0F
                                                : 640.0F,
               .aside = page == Page::climate});
    MenuRequest request = draw_page(form, context);
    if (page != Page::main && page != Page::new_key && form.button("Back")) {
        go_back(context);
    }
    if (std::holds_alternative<GameRequest>(request) && page != Page::message &&
        page != Page::password && page != Page::new_key) {
        started_from_ = page;
    }
    return request;
}

MenuRequest Menu::draw_page(Form& form, const MenuContext& context) {
    switch (page_) {
    case Page::main:
        return draw_main(form, context);
    case Page::campaign:
        return or_nothing(
            match_page_.draw_campaign(form, save_.has_value() || is_in_campaign(context)));
    case Page::alone:
        return or_nothing(match_page_.draw_alone(form));
    case Page::host:
        return or_nothing(match_page_.draw_host(form, settings_));
    case Page::join:
        return or_nothing(join_page_.draw(form));
    case Page::browser:
        return draw_browser(form);
    case Page::masters:
        masters_page_.draw(form, settings_.masters);
        break;
    case Page::invite:
        invite_page_.draw(form, *context.invitation);
        link(form, "Play", Page::closed);
        break;
    case Page::vote:
        return draw_vote(form, *context.game);
    case Page::team:
        return or_nothing(draw_team_page(form, *context.game));
    case Page::players:
        return or_nothing(draw_players_page(form, *context.game));
    case Page::password:
        return draw_password(form);
    case Page::new_key:
        return draw_new_key(form);
    case Page::climate:
        return draw_climate_page(form, context.game->map->map, climate_) ? climate_ : MenuRequest();
    case Page::replays:
        return or_nothing(replays_page_.draw(form, settings_, context.game != nullptr));
    case Page::settings:
        settings_page_.draw(form, settings_);
        link(form, "Keys", Page::bindings);
        break;
    case Page::bindings:
        bindings_page_.draw(form, settings_.controls.bindings);
        break;
    case Page::message:
        form.title(message_title_);
        form.note(message_, palette::text);
        return retry_button_ != nullptr && form.button(retry_button_) ? pending_ : MenuRequest();
    case Page::closed:
        break;
    }
    return {};
}

MenuRequest Menu::draw_main(Form& form, const MenuContext& context) {
    form.picture(logo_);
    MenuRequest request = context.game != nullptr ? draw_game_rows(form, context) : MenuRequest();
    if (MenuRequest resumed = draw_continue(form, context); resumed.index() != 0) {
        request = std::move(resumed);
    }
    link(form, "Campaign", Page::campaign);
    link(form, "Single player", Page::alone);
    link(form, "Join a friend", Page::join);
    link(form, "Find a server", Page::browser);
    link(form, "Host a game", Page::host);
    if (const auto pressed = form.buttons(std::array{"Settings", "Replays"})) {
        turn_to(pressed == 0U ? Page::settings : Page::replays);
    }
    form.gap();
    if (context.game != nullptr && form.button("Leave the game")) {
        request = LeaveRequest{};
    }
    return form.button("Quit") ? QuitRequest{} : request;
}

MenuRequest Menu::draw_continue(Form& form, const MenuContext& context) {
    if (!save_problem_.empty() && !save_) {
        form.note(save_problem_, palette::danger);
    }
    if (!save_ || is_in_campaign(context) ||
        !form.button(Phrase("Continue: level {}, {}", save_->level + 1, name_of(save_->difficulty))
                         .c_str())) {
        return {};
    }
    return GameRequest{AloneRequest{
        .map = campaign_with_id(save_->campaign), .sets_difficulty = false, .sets_bots = false}};
}

MenuRequest Menu::draw_game_rows(Form& form, const MenuContext& context) {
    const WorldView& game = *context.game;
    MenuRequest request;
    link(form, "Resume", Page::closed);
    if (context.invitation != nullptr) {
        link(form, "Invite friends", Page::invite);
    }
    if (context.alone && !game.match.rules.is_coop() &&
        (game.map->map.day || game.map->map.grid.is_outdoors())) {
        climate_ = game.climate;
        link(form, "Time and weather", Page::climate);
    }
    if (game.takes_commands && game.match.rules.has_teams()) {
        link(form, "Choose a team", Page::team);
    } else if (game.takes_commands && (!context.alone || game.self.spectating) &&
               form.button(game.self.spectating ? "Play" : "Spectate")) {
        request = SayRequest{game.self.spectating ? "/play" : "/spectate"};
    }
    if (game.takes_commands && has_other_people(game)) {
        link(form, "Mute or kick", Page::players);
    }
    if (!game.votable_maps.empty()) {
        link(form, "Vote for a map", Page::vote);
    }
    if (context.with_new_key != nullptr && form.button("The server's key is new")) {
        ask({Ending::Cause::new_key, new_key_warning}, *context.with_new_key);
    }
    form.gap();
    return request;
}

MenuRequest Menu::draw_browser(Form& form) {
    BrowserPage::Outcome outcome = browser_page_.draw(form, settings_);
    if (outcome.edits_masters) {
        turn_to(Page::masters);
    }
    return or_nothing(std::move(outcome.game));
}

MenuRequest Menu::draw_vote(Form& form, const WorldView& game) {
    MenuRequest request;
    form.title("Vote for a map");
    for (const std::string& map : game.votable_maps) {
        if (form.entry(map.c_str(), map, Phrase("/vote {}", map),
                       map == game.map->name ? "playing" : "")) {
            request = SayRequest{"/vote " + map};
        }
    }
    form.gap();
    return request;
}

MenuRequest Menu::draw_password(Form& form) {
    form.title("Password");
    form.note(message_, palette::text);
    const bool entered = form.field("Password", pending_.player.password,
                                    {.max_bytes = max_secret_bytes, .secret = true});
    form.gap();
    return form.button("Join") || entered ? pending_ : MenuRequest();
}

MenuRequest Menu::draw_new_key(Form& form) {
    form.title("The server's key is new");
    form.note(message_, palette::text);
    form.note("If in doubt, ask its owner for its link, which names its key.");
    if (form.button("Do not trust it")) {
        open();
    }
    pending_.player.trust_new_key = true;
    return form.button("Trust the new key and join") ? pending_ : MenuRequest();
}

} // namespace raywire
