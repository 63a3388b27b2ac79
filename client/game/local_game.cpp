// Single-player: the same server in this thread, over a link in memory.
#include "client/game/player_session.hpp"
#include "common/net/simulated_link.hpp"
#include "platform/worker.hpp"
#include "server/run/runner.hpp"

#include <spdlog/spdlog.h>

#include <queue>

namespace raywire {
namespace {

/// A longer frame, as when the window was dragged, is not played out.
constexpr Duration longest_frame = std::chrono::milliseconds{250};

/// The only client is of this release.
SharedPack pack_for_one(MapBundle map) {
    return std::make_shared<LevelPack>(std::move(map), MapDialect::current);
}

class InProcessGame final : public LocalGame {
public:
    InProcessGame(const SharedPack& level, const MatchOptions& match, const PlayerOptions& player,
                  std::optional<SaveFolder> saves)
        : saves_(std::move(saves)), to_server_(faults_of(player), random_number()),
          to_client_(faults_of(player), random_number()),
          cache_(std::make_shared<LevelCache>(LevelCache{level})),
          server_({.name = "Single player",
                   .max_players = match.bots + 1,
                   .rules = match.rules,
                   .bots = match.bots,
                   .skill = match.skill,
                   .idle_time = {},
                   .is_single_player = true},
                  level, KeyPair::generate(), hooks(), random_number()),
          session_({"the game",
                    {*Address::parse("::1")},
                    [this](const Address& to, Bytes bytes) { to_server_.send(to, bytes, now_); }},
                   session_options(player, cache_)) {}
    ~InProcessGame() override { server_.save_game(); }

    void update(Duration elapsed, const Intent& intent) override {
        for (; !jobs_.empty() && is_done(jobs_.front().work); jobs_.pop()) {
            jobs_.front().then();
        }
        // Joining takes a few round trips, which need not take as many frames.
        for (int i = 0; i < ticks_per_second && session_.awaits_server(); ++i) {
            step(std::chrono::ceil<Duration>(Ticks{1}), {});
        }
        step(std::min(elapsed, longest_frame), intent);
    }

    const WorldView& view() const override { return session_.view(); }
    void ready_to_play() override { session_.ready_to_play(); }
    void say(std::string_view text) override { session_.say(text); }

    void change_map(SharedPack level, bool keep_places) override {
        cache_->latest = std::move(level);
        server_.change_level(cache_->latest, keep_places);
    }
    void set_climate(const Climate& climate) override { server_.set_climate(climate); }
    bool failed_to_save() const override { return saves_ && saves_->has_failed(); }

private:
    struct Job {
        std::future<void> work;
        std::function<void()> then;
    };

    static LinkFaults faults_of(const PlayerOptions& player) {
        return {.delay = Duration{player.simulated_lag} / 2, .loss = player.simulated_loss};
    }

    ServerHooks hooks() {
        ServerHooks hooks{
            .send = [this](const Address& to, Bytes bytes) { to_client_.send(to, bytes, now_); },
            .load_map = [this](const std::string& name) { load_next(name); },
            .in_background =
                [this](auto work, auto then) {
                    jobs_.push({worker_.run(std::move(work)), std::move(then)});
                }};
        if (saves_) {
            hooks.save_game = std::bind_front(&SaveWriter::write, &*saves_);
        }
        return hooks;
    }

    /// A campaign's next level.
    void load_next(const std::string& name) {
        const auto level = std::make_shared<std::future<SharedPack>>(
            worker_.run([name] { return pack_for_one(load_and_resume(name, {}).map.bundle); }));
        jobs_.push({worker_.run([] {}), [this, level] {
                        try {
                            cache_->latest = level->get();
                        } catch (const std::runtime_error& error) {
                            spdlog::warn("{}", printable(error.what()));
                            server_.map_failed(error.what());
                            return;
                        }
                        server_.map_loaded(cache_->latest);
                    }});
    }

    void step(Duration elapsed, const Intent& intent) {
        now_ += elapsed;
        to_server_.deliver(
            now_, [this](const Address& from, Bytes bytes) { server_.receive(from, bytes, now_); });
        server_.update(now_);
        to_client_.deliver(
            now_, [this](const Address& /*to*/, Bytes bytes) { session_.receive(bytes, now_); });
        session_.update(now_, intent);
    }

    std::optional<SaveWriter> saves_;
    Worker worker_;
    std::queue<Job> jobs_;
    Time now_;
    SimulatedLink to_server_;
    SimulatedLink to_client_;
    std::shared_ptr<LevelCache> cache_;
    Server server_;
    Session session_;
};

} // namespace

std::unique_ptr<LocalGame> play_alone(MapBundle map, const MatchOptions& match,
                                      const PlayerOptions& player,
                                      std::optional<SaveFolder> saves) {
    return std::make_unique<InProcessGame>(pack_for_one(std::move(map)), match, player,
                                           std::move(saves));
}

} // namespace raywire
