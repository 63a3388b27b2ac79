// The whole server as logic: datagrams and the time go in, datagrams come out through a hook.
#pragma once

#include "server/bots/bot_pool.hpp"
#include "server/host/ban_list.hpp"
#include "server/host/handshake_handler.hpp"
#include "server/host/rotation.hpp"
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
    /// When `update` next has work. None while the server is empty: then only a datagram, a command
    /// or a loaded map can give it any.
    std::optional<Time> next_tick() const;

    /// Tells every client, and drops them.
    void shut_down(const std::string& reason);
    /// An administrator has asked for `shut_down`.
    bool stop_requested() const { return stop_requested_; }

    /// Answers to `ServerHooks::load_map`.
    void map_loaded(SharedPack level);
    void map_failed(const std::string& why);

    // What an operator can do. commands.hpp parses the console's lines into these.

    /// The rules take effect with the next match, and all else at once.
    void apply(ServerSettings settings);
    /// `done` is called when the map is being played, or has failed to load.
    void request_map(const std::string& name_or_path, Done done);
    void change_level(SharedPack level, bool keep_places);
    void set_climate(const Climate& climate);
    void announce(const std::string& text);
    void kick(PlayerId id, const std::string& reason);
    /// Players who are now banned are dropped.
    void set_bans(BanList bans);
    void request_stop() { stop_requested_ = true; }

    const ServerSettings& settings() const { return settings_; }
    const ServerHooks& hooks() const { return hooks_; }
    const Match& match() const { return match_; }
    Match& match() { return match_; }
    const SharedPack& level_pack() const { return pack_; }
    const ClientTable& clients() const { return clients_; }
    const BanList& bans() const { return bans_; }
    const Counters& counters() const { return counters_; }
    int human_count() const { return human_count_; }
    ServerInfo info() const;

private:
    // server.cpp: datagrams and ticks.
    void receive_plain(const Address& from, Bytes datagram);
    void receive_sealed(Client& client, const Address& from, Bytes datagram);
    void tick();
    void run_commands();
    void run_next_command(Client& client);
    void drop_the_departed();
    void drop(Client& client);
    void fill_with_bots();
    void log(const std::string& line) const { hooks_.log(Severity::info, line); }

    // server_requests.cpp: what clients ask for.
    void handle(Client& client, const ClientMessage& message);
    void join(Client& client, const message::Join& request);
    void administer(Client& client, const message::Admin& request);
    bool check_secret(Client& client, std::string_view given, std::string_view wanted,
                      Goodbye if_wrong);
    void enter(Client& client);
    void chat(Client& client, const std::string& text);
    void vote(Client& client, std::string_view name);

    // server_levels.cpp: from one match to the next.
    void send_level(Client& client);
    void start_next_match();
    void rotate();
    void replay_level();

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
    BanList bans_;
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
};

} // namespace raywire
