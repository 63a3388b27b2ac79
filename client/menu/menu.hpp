// The menu: which page is open, and what the player has asked for on it.
#pragma once

#include "client/menu/browser_page.hpp"
#include "client/menu/invite_page.hpp"
#include "client/menu/join_page.hpp"
#include "client/menu/match_page.hpp"
#include "client/menu/people_pages.hpp"
#include "client/menu/replays_page.hpp"
#include "client/menu/settings_page.hpp"

#include <map>

namespace raywire {

struct QuitRequest {};
struct LeaveRequest {};
/// A `Climate` is a request to set the time and the weather.
using MenuRequest =
    std::variant<std::monostate, GameRequest, QuitRequest, LeaveRequest, SayRequest, Climate>;

/// The game that the menu is opened over.
struct MenuContext {
    const WorldView* game = nullptr; ///< Null if there is none; otherwise it has a map.
    bool alone = false;
    /// What started the game, if its server has shown a changed key.
    const GameRequest* with_new_key = nullptr;
    const Invitation* invitation = nullptr;
};

inline constexpr const char* new_key_warning =
    "This server has another key than last time: it was reinstalled, or someone is posing as it. "
    "No password is sent to it until you trust the new key in the menu.";

class Menu {
public:
    /// The settings pages change `settings` directly.
    explicit Menu(Settings& settings);
    Menu(const Menu&) = delete;
    Menu& operator=(const Menu&) = delete;

    bool is_open() const { return page_ != Page::closed; }
    /// Whether settings may be in the middle of being changed.
    bool is_on_settings() const { return page_ == Page::settings || page_ == Page::bindings; }
    /// Whether it lists servers, which come and go while the player does nothing.
    bool is_on_servers() const { return page_ == Page::browser; }
    /// Whether the player pressed or changed anything in the last `draw`.
    bool clicked() const { return shown_->clicked; }
    /// Whether the keyboard is going to a text field.
    bool typing() const { return is_on_servers() || (is_open() && shown_->field); }

    void open() { turn_to(Page::main); }
    void close() { turn_to(Page::closed); }
    void invite() { turn_to(Page::invite); }
    /// Opens a message box. Dismissing it returns to the page that started the last game.
    void tell(std::string title, std::string message);
    /// The same, with a button that makes `request` again.
    void offer_retry(std::string title, std::string message, const char* button,
                     GameRequest request);
    /// Prompts for a password, or for trust in a changed server key, and then retries `request`.
    void ask(const Ending& ending, GameRequest request);

    /// For the row that says Continue.
    void offer_save(const SaveFolder::Finding& found);

    /// Call while it is open.
    MenuRequest draw(const Canvas& canvas, const UiInput& input, const MenuContext& context);

private:
    enum class Page : std::uint8_t {
        closed,
        main,
        campaign,
        alone,
        join,
        browser,
        masters,
        host,
        invite,
        replays,
        settings,
        bindings,
        climate,
        vote,
        team,
        players,
        message,
        password,
        new_key,
    };

    void turn_to(Page page);
    void link(Form& form, const char* label, Page page);
    void go_back(const MenuContext& context);
    MenuRequest draw_page(Form& form, const MenuContext& context);
    MenuRequest draw_main(Form& form, const MenuContext& context);
    MenuRequest draw_continue(Form& form, const MenuContext& context);
    MenuRequest draw_game_rows(Form& form, const MenuContext& context);
    MenuRequest draw_browser(Form& form);
    MenuRequest draw_vote(Form& form, const WorldView& game);
    MenuRequest draw_password(Form& form);
    MenuRequest draw_new_key(Form& form);

    Settings& settings_;
    Picture logo_;
    Page page_ = Page::closed;
    Page started_from_ = Page::main;
    /// By page, and for the main one by whether there is a game.
    std::map<std::pair<Page, bool>, FormState> forms_;
    FormState listening_; ///< For the prompt that waits for a key to bind.
    FormState* shown_ = &listening_;
    bool rewind_ = true; ///< The page has just changed, so its form must be reset.

    MatchPage match_page_;
    JoinPage join_page_;
    BrowserPage browser_page_;
    MastersPage masters_page_;
    InvitePage invite_page_;
    ReplaysPage replays_page_;
    SettingsPage settings_page_;
    BindingsPage bindings_page_;
    std::optional<SavedGame> save_;
    std::string save_problem_;
    Climate climate_;
    std::string message_title_;
    std::string message_;
    const char* retry_button_ = nullptr;
    GameRequest pending_;
};

} // namespace raywire
