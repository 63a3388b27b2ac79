// The whole server as logic: datagrams and the time go in, datagrams come out through a hook.
#pragma once

#include "common/discovery/a2s.hpp"
#include "server/bots/bot_pool.hpp"
#include "server/host/absences.hpp"
#include "server/host/ban_list.hpp"
#include "server/host/handshake_handler.hpp"
#include "server/host/master_announcer.hpp"
#include "server/host/rotation.hpp"
#include "server/host/sanction_list.hpp"
#include "server/host/settings.hpp"
#include "server/host/transport.hpp"

namespace raywire {

class Server {
public:
    using Done = std::function<void(const CommandResult&)>;

    Server(ServerSettings settings, SharedPack level, const KeyPair& identity, ServerHooks hooks,
           std::uint64_t seed);
    Server(const Server&) = delete;
    Server& operator=(const Server&) = delete;

    void receive(const Address& from, Bytes datagram, Time now);
    /// Prefetches the state of the client that `datagram` is from, which will soon be received.
    void prefetch_client(Bytes datagram) const;
    /// Runs the ticks that are due, and returns how many.
    int update(Time now);
    /// Runs at most one, so that the caller can read the socket between them. A server that stays
    /// behind in this way sheds load.
    bool step(Time now);
    SnapshotPace snapshot_pace() const { return shedder_.pace(); }
    /// None while the server is empty: then only a datagram, a command or a loaded map wakes it.
    std::optional<Time> next_tick() const;
    /// When `update` has a master to write to, even while the server is empty.
    std::optional<Time> next_heartbeat() const { return announcer_.next_heartbeat(); }

    /// Tells every client, drops them, and takes no more.
    void shut_down(const std::string& reason);
    /// Whether a client may have missed `shut_down`. Going on to `receive` tells it again.
    bool is_saying_goodbye() const;
    /// An administrator has asked for `shut_down`.
    bool stop_requested() const { return stop_requested_; }

    /// Answers to `ServerHooks::load_map`.
    void map_loaded(const SharedPack& level);
    void map_failed(const std::string& why);

    // What an operator can do. commands.hpp parses the console's lines into these.

    /// The rules take effect with the next match, and all else at once.
    void apply(ServerSettings settings);
    /// `done` is called when the map is being played, or has failed to load.
    void request_map(const std::string& name_or_path, Done done);
    /// Prepares the level in the background, and calls `then` once it is being played.
    void change_level(
        const SharedPack& level, bool keep_places, std::function<void()> then = [] {});
    void set_climate(const Climate& climate);
    void announce(const std::string& text);
    void kick(PlayerId id, const std::string& reason);
    void set_muted(Client& client, bool muted);
    /// Players who are now banned are dropped.
    void set_bans(BanList bans);
    /// Stores the place in the campaign, if one is being played. `shut_down` does so too.
    void save_game() const;
    void request_stop() { stop_requested_ = true; }

    const ServerSettings& settings() const { return settings_; }
    const ServerHooks& hooks() const { return hooks_; }
    const Match& match() const { return match_; }
    Match& match() { return match_; }
    const SharedPack& level_pack() const { return pack_; }
    const ClientTable& clients() const { return clients_; }
    const BanList& bans() const { return bans_; }
    const Counters& counters() const { return counters_; }
    /// Those whose slots are held for them count too.
    int human_count() const { return human_count_; }
    int slots_held() const { return absences_.slots_held(); }
    ServerInfo info() const;

private:
    // server.cpp: datagrams and ticks.
    void receive_plain(const Address& from, Bytes datagram);
    bool is_within_reach(const Address& from) const;
    /// Whether to answer one more request from a stranger there.
    bool takes_request(const Address& from);
    void receive_sealed(Client& client, const Address& from, Bytes datagram);
    int run_due_ticks(Time now, int most);
    void tick();
    void run_commands();
    void run_next_command(Client& client);
    void fill_with_bots();
    void log(const std::string& line) const { hooks_.log(Severity::info, line); }

    // server_status.cpp: masters and status tools.
    void receive_out_of_band(const Address& from, Bytes datagram);
    std::vector<std::uint8_t> answer_a2s(const a2s::Request& request, const Address& from) const;
    Occupancy occupancy() const;

    // server_requests.cpp: what clients ask for.
    void handle(Client& client, const ClientMessage& message);
    void join(Client& client, const message::Join& request);
    void administer(Client& client, const message::Admin& request);
    bool check_secret(Client& client, std::string_view given, std::string_view wanted,
                      Goodbye if_wrong);

    // server_players.cpp: from joining to leaving, and coming back.
    void seat(Client& client, const message::Join& request);
    void enter(Client& client);
    void review_players();
    void review(Client& client);
    void drop_the_departed();
    void drop(Client& client);
    void release_slots(const std::function<bool(const Absence&)>& is_due);
    void release_old_slots();
    void remove(const Player& player);
    void spread_news(const std::string& news, std::string_view detail = {});

    // server_chat.cpp: chat, and the commands that players type into it.
    void chat(Client& client, const std::string& text);
    void obey(Client& client, std::string_view verb, const std::string& rest);
    void vote_for_map(Client& client, const std::string& name);
    void vote_to_kick(Client& client, const std::string& name);
    void settle_votes();
    void choose_team(Client& client, const std::string& name);
    void ignore(Client& client, const std::string& name, bool ignored);

    // server_levels.cpp: from one match to the next.
    void start_level(SharedPack level, SharedLayout layout, bool keep_places,
                     std::optional<PvsCache> cache);
    void arrive();
    void send_level(Client& client);
    /// Why the match is not as its rules would have one expect. Empty where it is.
    std::string_view mode_notice() const;

    void start_next_match();
    void go_on(const Campaign& campaign, std::size_t index);
    void rotate();
    void replay_level();
    void end_absences();

    ServerSettings settings_;
    ServerHooks hooks_;
    Counters counters_;
    SharedPack pack_;
    Match match_;
    BotPool bots_;
    ClientTable clients_;
    HandshakeHandler handshakes_;
    EventBroadcaster broadcaster_;
    Transport transport_;
    LoadShedder shedder_;
    std::optional<Time> warned_of_overload_;
    MasterAnnouncer announcer_;
    Key challenge_key_ = random_key();
    BanList bans_;
    SanctionList muted_;
    SanctionList voted_out_;
    Absences absences_;
    AddressRateLimiter guesses_;
    TokenBucket all_chat_;
    int human_count_ = 0;

    Rotation rotation_;
    Done on_map_; ///< Set while a map loads.
    std::size_t maps_skipped_ = 0;

    Time now_;
    /// Tick n is due at `epoch_` + n ticks. None while asleep.
    std::optional<Time> epoch_;
    bool stop_requested_ = false;
    std::optional<Time> shut_down_at_;
};

} // namespace raywire
