#include "client/session/replay_player.hpp"

#include <stdexcept>

namespace raywire {
namespace {

using namespace std::chrono_literals;

/// After a seek, this much is played unseen, to fill the interpolation buffers and start effects.
constexpr auto preroll = 1s;
constexpr auto preroll_step = 20ms;

} // namespace

ReplayPlayer::ReplayPlayer(std::vector<std::uint8_t> file)
    : file_(std::move(file)), records_(read_records(file_)) {
    load_levels();
    const auto first = std::ranges::find(records_, Record::Kind::packet, &Record::kind);
    if (first == records_.end() || levels_.empty()) {
        throw std::runtime_error("it ends before the game begins");
    }
    begins_ = first->at;
    ends_ = records_.back().at;
    seek({});
}

void ReplayPlayer::advance(Duration elapsed) {
    now_ = std::min(now_ + std::max(elapsed, {}), ends_);
    feed(Time::min());
    replica_.show(now_, nullptr);
}

void ReplayPlayer::seek(Duration position) {
    const Time target = begins_ + std::clamp(position, {}, length());
    replica_ = Replica();
    replica_.show(Time{}, nullptr); // The view's clock counts from the start of the file.
    next_ = 0;
    in_level_ = false;
    now_ = std::max(target - preroll, begins_);
    feed(now_);
    do {
        advance(std::min<Duration>(preroll_step, target - now_));
    } while (now_ < target);
    replica_.view().events.clear();
}

void ReplayPlayer::load_levels() {
    std::map<Digest, Bytes> files;
    for (std::size_t i = 0; i < records_.size(); ++i) {
        const Record& record = records_[i];
        if (record.kind == Record::Kind::file) {
            files[digest_of(record.bytes)] = record.bytes;
        }
        const auto message = record.kind == Record::Kind::message
                                 ? read_server_message(aligned(record))
                                 : std::nullopt;
        const auto* level = message ? std::get_if<message::Level>(&*message) : nullptr;
        if (level == nullptr) {
            continue;
        }
        const auto same = std::ranges::find_if(levels_, [level](const auto& known) {
            return known.second->entries() == level->files;
        });
        if (same != levels_.end()) {
            levels_[i] = same->second;
            continue;
        }
        std::vector<std::vector<std::uint8_t>> contents;
        for (const FileEntry& entry : level->files) {
            const auto found = files.find(entry.digest);
            if (found == files.end() || found->second.size() != entry.size) {
                throw std::runtime_error("its map is damaged");
            }
            contents.emplace_back(found->second.begin(), found->second.end());
        }
        levels_[i] = std::make_shared<LevelPack>(level->name, level->files, std::move(contents));
    }
}

void ReplayPlayer::feed(Time visible_from) {
    for (; next_ < records_.size() && records_[next_].at <= now_; ++next_) {
        const Record& record = records_[next_];
        if (record.kind == Record::Kind::message) {
            const auto message = read_server_message(aligned(record)).value_or(message::Unknown{});
            if (const auto* level = std::get_if<message::Level>(&message)) {
                replica_.enter_level(*level, levels_.at(next_));
                decoder_.restart(level->serial, level->tick, replica_.terrain().is_endless());
                in_level_ = true;
            }
            try {
                replica_.apply(message, record.at);
            } catch (const std::runtime_error&) {
                continue; // A damaged chunk leaves haze, and the rest still plays.
            }
        } else if (record.kind == Record::Kind::packet && in_level_) {
            const Packet* packet = codec_.read(aligned(record), Tick{});
            const Snapshot* snapshot = packet != nullptr && packet->snapshot != nullptr
                                           ? decoder_.decode(*packet->snapshot)
                                           : nullptr;
            if (snapshot != nullptr && record.at >= visible_from) {
                replica_.apply(*snapshot, false);
            }
        }
    }
}

Bytes ReplayPlayer::aligned(const Record& record) {
    scratch_.assign(record.bytes.begin(), record.bytes.end());
    return scratch_;
}

} // namespace raywire
