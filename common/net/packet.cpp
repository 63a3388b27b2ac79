#include "common/net/packet.hpp"

#include "common/net/plain.hpp"
#include "schemas/packet_generated.h"

namespace raywire {
namespace {

using SubTicks = std::chrono::duration<std::int64_t, std::ratio<1, 16 * ticks_per_second>>;

/// The most that `finish` and one more segment's table add, with their padding.
constexpr std::size_t finish_overhead_bytes = 128;

wire::Command write_command(const Command& command) {
    const auto buttons = (command.run ? wire::Button::run : wire::Button::NONE) |
                         (command.fire ? wire::Button::fire : wire::Button::NONE) |
                         (command.use ? wire::Button::use : wire::Button::NONE);
    return {command.heading.steps,
            static_cast<std::uint16_t>(std::chrono::round<SubTicks>(command.seen_at).count()),
            command.forward,
            command.strafe,
            static_cast<std::uint8_t>(buttons),
            static_cast<std::uint8_t>(command.weapon ? static_cast<int>(*command.weapon) + 1 : 0)};
}

Command read_command(const wire::Command& from, Tick now) {
    const auto pressed = [&from](wire::Button button) {
        return (from.buttons() & static_cast<std::uint8_t>(button)) != 0;
    };
    Command command{.forward = from.forward(),
                    .strafe = from.strafe(),
                    .heading = {from.heading()},
                    .run = pressed(wire::Button::run),
                    .fire = pressed(wire::Button::fire),
                    .use = pressed(wire::Button::use),
                    .seen_at = SubTicks{unwrap_sequence(from.seen_at(), SubTicks{now}.count())}};
    if (from.weapon() >= 1 && from.weapon() <= weapon_count) {
        command.weapon = static_cast<Weapon>(from.weapon() - 1);
    }
    return command;
}

auto write_input(flat::Builder& builder, const Input& input) {
    std::array<wire::Command, max_commands_in_packet> rows;
    std::array<std::uint16_t, max_commands_in_packet> bases{};
    std::size_t count = 0;
    for (const Command& command : input.commands) {
        bases.at(count) = static_cast<std::uint16_t>(command.basis.count());
        rows.at(count++) = write_command(command);
    }
    const bool names_bases = count > 0 && input.commands.back().basis != Tick{0};
    const auto bases_vector = names_bases ? builder.CreateVector(bases.data(), count) : 0;
    return wire::CreateInput(builder, static_cast<std::uint8_t>(input.level), input.snapshot,
                             input.last_command, flat::add_rows(builder, rows.data(), count),
                             bases_vector);
}

} // namespace

const Packet* PacketCodec::read(Bytes bytes, Tick now) {
    const auto* from = flat::verified<wire::Packet>(bytes);
    if (from == nullptr) {
        return nullptr;
    }
    read_.bytes = bytes;
    read_.header = {
        from->clock(), from->echo(), {from->next_segment(), flat::bytes(from->later_segments())}};
    read_.snapshot = from->snapshot();
    read_.path_token = from->path_token();

    std::size_t segment_count = 0;
    flat::for_each(from->segments(), max_segments_in_packet, [&](const wire::Segment* segment) {
        read_segments_[segment_count++] = {segment->number(), flat::bytes(segment->bytes())};
    });
    read_.segments = {read_segments_.data(), segment_count};

    read_.input.reset();
    if (const wire::Input* input = from->input()) {
        auto rows = flat::rows(input->commands());
        rows = rows.last(std::min(rows.size(), max_commands_in_packet));
        std::ranges::transform(rows, read_commands_.begin(),
                               [now](const wire::Command& row) { return read_command(row, now); });
        if (const auto* bases = input->bases(); bases != nullptr && bases->size() == rows.size()) {
            for (flatbuffers::uoffset_t i = 0; i < bases->size(); ++i) {
                read_commands_[i].basis = Tick{unwrap_sequence(bases->Get(i), now.count())};
            }
        }
        read_.input = {LevelSerial{input->level()},
                       input->snapshot(),
                       input->last_command(),
                       {read_commands_.data(), rows.size()}};
    }

    read_.goodbye.reset();
    if (const wire::Goodbye* goodbye = from->goodbye()) {
        read_.goodbye = {flat::text(goodbye->reason(), max_reason_bytes), goodbye->wants_password(),
                         goodbye->may_return()};
    }
    return &read_;
}

void PacketCodec::begin(const Payload& payload) {
    builder_.Clear();
    segment_count_ = 0;
    path_token_ = payload.path_token;
    input_ = snapshot_ = goodbye_ = 0;
    if (payload.input != nullptr) {
        input_ = write_input(builder_, *payload.input).o;
    }
    if (payload.snapshot != nullptr) {
        snapshot_ = write_snapshot(builder_, *payload.snapshot, payload.baseline).o;
    }
    if (payload.goodbye != nullptr) {
        const auto reason =
            builder_.CreateString(shorten(payload.goodbye->reason, max_reason_bytes));
        goodbye_ = wire::CreateGoodbye(builder_, reason, payload.goodbye->wants_password,
                                       payload.goodbye->may_return)
                       .o;
    }
}

std::size_t PacketCodec::room() const {
    const std::size_t used = builder_.GetSize() + finish_overhead_bytes +
                             segment_count_ * sizeof(flatbuffers::uoffset_t);
    return segment_count_ < max_segments_in_packet && used < max_packet_bytes
               ? max_packet_bytes - used
               : 0;
}

void PacketCodec::add(const Segment& segment) {
    segments_.at(segment_count_++) =
        wire::CreateSegment(builder_, segment.number, flat::add(builder_, segment.bytes)).o;
}

Bytes PacketCodec::finish(const PacketHeader& header) {
    std::array<flatbuffers::Offset<wire::Segment>, max_segments_in_packet> tables;
    std::copy_n(segments_.begin(), segment_count_, tables.begin());
    const auto segments =
        segment_count_ == 0 ? 0 : builder_.CreateVector(tables.data(), segment_count_);
    const auto later = flat::add(builder_, header.ack.selective);
    return flat::finish(builder_, wire::CreatePacket(builder_, header.clock, header.echo,
                                                     header.ack.next, later, input_, snapshot_,
                                                     segments, path_token_, goodbye_));
}

} // namespace raywire
