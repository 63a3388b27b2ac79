#include "client/session/session.hpp"

#include <fmt/core.h>

#include <utility>

namespace raywire {
namespace {

constexpr Duration noticeable_silence = std::chrono::seconds{1};
/// With no commands to carry, every third tick's packet acknowledges the snapshots.
constexpr Duration resting_input_interval = std::chrono::milliseconds{42};

message::Join within_limits(message::Join join) {
    join.name = printable_line(join.name, max_name_bytes);
    // One byte more than any password has, so that a longer one cannot match by being cut.
    join.password.resize(std::min(join.password.size(), max_secret_bytes + 1));
    return join;
}

} // namespace

Session::Session(Destination destination, SessionOptions options)
    : server_(std::move(destination), within_limits(std::move(options.join)), options.features,
              options.secret),
      cache_(std::move(options.cache)), unseen_(options.unseen), loads_art_(options.loads_art),
      decoder_(options.blind ? SnapshotDecoder::Entities::skipped
                             : SnapshotDecoder::Entities::read) {
    if (options.record) {
        recorder_.emplace(std::move(options.record));
    }
}

bool Session::receive(Bytes datagram, Time now) {
    const Packet* packet = server_.receive(datagram, now);
    if (std::exchange(connections_, server_.count()) != server_.count() && connections_ > 1) {
        leave_level(); // Its commands would confuse the new connection.
        for (const message::Say& line : unconfirmed_chat_) {
            server_.tell(line);
        }
    }
    if (packet == nullptr) {
        return false;
    }
    if (server_.has_delivered_all()) {
        unconfirmed_chat_.clear();
    }
    replica_.view().link.bytes_down += datagram.size();
    try {
        take_messages(now);
    } catch (const std::runtime_error& error) {
        fail_to_load(error);
    }
    if (packet->snapshot != nullptr && predictor_) {
        take_snapshot(*packet, now);
    }
    return true;
}

void Session::update(Time now, const Intent& intent) {
    const Duration elapsed = now - last_update_.value_or(now);
    last_update_ = now;
    try {
        advance_download(now);
    } catch (const std::runtime_error& error) {
        fail_to_load(error);
    }
    if (server_.is_open() && predictor_ && decoder_.newest()) {
        play(now, elapsed, intent);
    }
    server_.update(now);
    show(now);
}

void Session::ready_to_play() {
    if (std::exchange(holds_ready_, false)) {
        server_.tell(message::Ready{serial_});
    }
}

void Session::say(std::string_view text) {
    unconfirmed_chat_.push_back({printable_line(text, max_chat_bytes)});
    server_.tell(unconfirmed_chat_.back());
}

void Session::leave() {
    server_.end({.sentence = "you left the game"});
}

void Session::take_messages(Time now) {
    while (const auto bytes = server_.next_message()) {
        const auto message = read_server_message(*bytes);
        if (!message) {
            server_.end({.sentence = "the server sent a message that this game cannot read"});
            return;
        }
        take(*message, *bytes, now);
    }
}

void Session::take(const ServerMessage& message, Bytes bytes, Time now) {
    if (const auto* level = std::get_if<message::Level>(&message)) {
        leave_level();
        download_.emplace(*level, *cache_);
    } else if (const auto* part = std::get_if<message::FilePart>(&message)) {
        if (download_) {
            download_->add(*part);
        }
    } else {
        replica_.apply(message, now);
        if (recorder_) {
            recorder_->write(Record::Kind::message, bytes, now);
        }
    }
    advance_download(now);
}

void Session::take_snapshot(const Packet& packet, Time now) {
    const Snapshot* snapshot = decoder_.decode(*packet.snapshot);
    if (snapshot == nullptr) {
        return;
    }
    LinkView& link = replica_.view().link;
    ++link.snapshots;
    link.corrections += predictor_->reconcile(*snapshot) ? 1 : 0;
    if (!unseen_) {
        replica_.apply(*snapshot, true);
    }
    if (recorder_) {
        recorder_->write(Record::Kind::packet, packet.bytes, now);
    }
}

void Session::leave_level() {
    predictor_.reset();
    download_.reset();
    holds_ready_ = false;
    replica_.leave_level();
    replica_.view().bytes_loaded = replica_.view().bytes_to_load = 0;
}

void Session::advance_download(Time now) {
    if (!download_) {
        return;
    }
    if (auto files = download_->take_request(); !files.empty()) {
        server_.tell(message::WantFiles{download_->announcement().serial, std::move(files)});
    }
    replica_.view().bytes_loaded = download_->bytes_received();
    replica_.view().bytes_to_load = download_->bytes_wanted();
    if (SharedPack level = download_->level()) {
        enter_level(std::move(level), now);
    }
}

void Session::fail_to_load(const std::runtime_error& error) {
    download_.reset();
    server_.end(
        {.sentence = fmt::format("cannot load the server's map: {}", printable(error.what()))});
}

void Session::enter_level(SharedPack level, Time now) {
    level_ = std::move(level);
    const message::Level& announcement = download_->announcement();
    serial_ = announcement.serial;
    replica_.enter_level(announcement, level_);
    decoder_.restart(serial_, announcement.tick, replica_.terrain().is_endless());
    predictor_.emplace(replica_.terrain(), announcement.rules,
                       server_.compatibility().has(feature::collision_views));
    replica_.view().match.weapon_slots = server_.compatibility().weapon_count();
    replica_.view().takes_commands = server_.compatibility().has(feature::chat_commands);
    if (recorder_) {
        recorder_->write_level(announcement, *level_, now);
    }
    download_.reset();
    holds_ready_ = true;
    if (!loads_art_) {
        ready_to_play();
    }
}

void Session::play(Time now, Duration elapsed, const Intent& intent) {
    const FineTicks seen_at = unseen_ ? FineTicks{*decoder_.newest()} : replica_.render_time();
    if (predictor_->advance(elapsed, intent, seen_at)) {
        Input input = predictor_->input();
        input.level = serial_;
        input.snapshot = static_cast<std::uint16_t>(decoder_.newest()->count());
        if (!input.commands.empty() || now >= last_input_ + resting_input_interval) {
            server_.send(input, now);
            last_input_ = now;
        }
    }
}

void Session::show(Time now) {
    WorldView& view = replica_.view();
    if (const auto& ending = server_.ending()) {
        view.stage = Stage::ended;
        view.ending = *ending;
        view.events.clear();
        return;
    }
    replica_.show(now, predictor_ ? &*predictor_ : nullptr);
    if (unseen_ && predictor_ && decoder_.newest()) {
        view.stage = Stage::playing;
        view.self.position = view.place_of(predictor_->position());
        view.self.speed = predictor_->speed();
    }
    if (server_.is_open()) {
        view.link.ping_ms = 1000 * Seconds(server_.connection().round_trip()).count();
        view.link.loss = server_.connection().loss();
    }
    view.link.silence = server_.silence();
    const bool is_cut_off =
        server_.count() > 0 && (!server_.is_open() || server_.silence() > noticeable_silence);
    view.link.reconnecting =
        is_cut_off || (view.link.reconnecting && view.stage != Stage::playing &&
                       view.bytes_loaded == view.bytes_to_load);
}

} // namespace raywire
