#include "common/net/chunk_codec.hpp"
#include "common/net/compression.hpp"
#include "common/sim/ray.hpp"
#include "common/world/map_reader.hpp"
#include "common/world/map_writer.hpp"
#include "server/interest/interest_filter.hpp"
#include "tests/endless/endless.hpp"
#include "tests/support/error_of.hpp"

namespace raywire::test {
namespace {

/// The same cells twice: as chunks at their place in the world, and as one finite map.
struct Twins {
    explicit Twins(Cell middle) : window(generate_window(palette.endless.value(), middle)) {
        for (const SharedChunk& chunk : window.chunks) {
            streamed.add(chunk);
        }
    }
    /// In the finite one, near the corner that its four middle chunks share or near a door.
    Point any_place(Random& random) const {
        for (;;) {
            const Door& door = map.grid.doors()[random.below(map.grid.doors().size())];
            const Point mark = random.chance(0.97F) ? Point::corner_of(door.cell) : at(128, 128);
            const Point place = mark + Point{random.from_to(-cells(3), cells(3)),
                                             random.from_to(-cells(3), cells(3))};
            if (within_square(place, at(128, 128), cells(40)) && !whole.is_wall(place.cell())) {
                return whole.settled(place);
            }
        }
    }

    Map palette = endless_map();
    ChunkWindow window;
    Map map = assemble(window, palette);
    Point origin = Point::corner_of(window.first.corner());
    Terrain whole{map};
    Terrain streamed{palette};
};

Cell any_middle() {
    return GENERATE(Cell{0, 0}, Cell{96, -32}, Cell{32'767, 32'767}, Cell{-32'768, 96});
}

TEST_CASE("bodies and shots and doors do in chunks what they do in one map, also across the wrap") {
    const Twins twins(any_middle());
    Random random(1);
    int doors_opened = 0;
    for (int walk = 0; walk < 60; ++walk) {
        Point place = twins.any_place(random);
        Doors doors;
        Doors streamed_doors;
        Command command{.forward = Command::full_tilt,
                        .heading = {random.below<std::uint16_t>(0xFFFF)},
                        .run = true};
        for (int tick = 0; tick < 200; ++tick) {
            command.heading = command.heading.turned(random.from_to(-900, 1100));
            doors.hold_for(twins.whole, place);
            streamed_doors.hold_for(twins.streamed, twins.origin + place);
            const Point next = moved(place, command, {}, {twins.whole, &doors});
            const Point way = command.heading.direction();
            const bool agree =
                moved(twins.origin + place, command, {}, {twins.streamed, &streamed_doors}) ==
                    twins.origin + next &&
                free_distance(twins.streamed, streamed_doors, {twins.origin + place, way},
                              cells(60), Blocks::shots) ==
                    free_distance(twins.whole, doors, {place, way}, cells(60), Blocks::shots);
            if (!agree) {
                FAIL("walk " << walk << " parts at tick " << tick);
            }
            place = next;
            doors.step();
            streamed_doors.step();
        }
        doors_opened += static_cast<int>(streamed_doors.states().size());
    }
    CHECK(doors_opened > 3);
}

TEST_CASE("what can be seen in chunks is what can be seen in one map, also across the wrap") {
    const Twins twins(any_middle());
    Random random(2);
    InterestFilter whole(twins.whole, 1 << 20);
    InterestFilter streamed(twins.streamed, 1 << 20);
    Doors doors;
    Doors streamed_doors;
    for (int i = 0; i < 100; ++i) {
        const Point place = twins.any_place(random);
        whole.add(place);
        streamed.add(twins.origin + place);
        if (i % 8 == 0) {
            doors.hold_for(twins.whole, place);
            streamed_doors.hold_for(twins.streamed, twins.origin + place);
        }
    }
    doors.step();
    streamed_doors.step();
    whole.build_index();
    streamed.build_index();

    std::size_t hidden = 0;
    for (int i = 0; i < 10; ++i) {
        const Point eye = twins.any_place(random);
        const auto seen = whole.visible_from(eye, cells(0.5), doors);
        // No two places are farther apart than this range.
        CHECK(std::ranges::equal(
            streamed.visible_from(twins.origin + eye, cells(0.5), streamed_doors, 84), seen));
        hidden += 100 - seen.size();
    }
    CHECK(hidden > 10);
}

TEST_CASE("a chunk arrives as it was sent, in under a kilobyte on average") {
    const Twins twins({5000, 5000});
    std::size_t bytes = 0;
    for (const SharedChunk& chunk : twins.window.chunks) {
        const std::vector<std::uint8_t> contents = write_chunk(*chunk);
        bytes += contents.size();
        CHECK(read_chunk(chunk->key, contents, twins.palette) ==
              Chunk{chunk->key, chunk->cells, chunk->sprites, chunk->lights, chunk->meshes});
    }
    CHECK(bytes / ChunkWindow::count < 1000);
}

TEST_CASE("a chunk that is damaged or names what the palette lacks is refused") {
    const Map palette = endless_map();
    const auto error_for = [&](Bytes contents) {
        return error_of([&] { read_chunk({}, contents, palette); });
    };
    const std::vector<std::uint8_t> good = write_chunk({});
    CHECK(error_for(Bytes(good).first(good.size() - 1)) == "it is damaged");
    CHECK(error_for(compress(std::vector<std::uint8_t>(64), 1)) == "it is damaged");
    CHECK(error_for(compress(std::vector<std::uint8_t>(1 << 20), 1)) ==
          "it is damaged or too large");
    CHECK(error_for(write_chunk({.lights = std::vector<Prop>(Chunk::most_props + 1)})) ==
          "too much stands in it");
    const std::vector<Prop> unknown{{.prototype = 999}};
    for (const Chunk& chunk : {Chunk{.cells = {TileId{1023}}}, Chunk{.sprites = unknown},
                               Chunk{.lights = unknown}, Chunk{.meshes = unknown}}) {
        CHECK(error_for(write_chunk(chunk)) == "it has something that the map does not describe");
    }
}

TEST_CASE("an endless map is its seed and its atmosphere, and reads back as it was written") {
    const MapReading reading =
        read_map("endless: {kind: city, seed: 12}\nweather: {snow: 0.5}", "e.yaml");
    CHECK(reading.warnings.empty());
    CHECK(reading.map.endless == Endless{.seed = 12});
    CHECK(reading.map.weather == Weather{.snow = 0.5F});
    CHECK(reading.map.day.has_value());
    CHECK(read_map(write_map(with_palette(reading.map)), "again").map == reading.map);

    const MapReading foggy =
        read_map("endless: {kind: city}\nfog: {start: 100, end: 200}", "e.yaml");
    CHECK(foggy.map.fog == Fog{.start = 44, .end = 88});
    CHECK(foggy.warnings ==
          std::vector<std::string>{"e.yaml:2: in an endless world the fog's `end` is at most 88"});
}

TEST_CASE("a mistake in an endless map is named") {
    const auto [text, cause] = GENERATE(table<std::string, std::string>({
        {"endless: {kind: town}", "city"},
        {"endless: {seed: 3}", "`kind`"},
        {"endless: {kind: city, seed: -1}", "`seed` must be a whole number from 0 to 2147483647"},
        {"endless: {kind: city}\nlights: [{x: 1, y: 1}]",
         "e.yaml:2: `lights` cannot go with `endless`"},
        {"endless: {kind: city}\nmap: {width: 1}", "`map` cannot go with `endless`"},
    }));
    CHECK_THROWS_WITH(read_map(text, "e.yaml"), ContainsSubstring(cause));
}

TEST_CASE("a client takes the palette of a later version, whose prototypes keep their numbers") {
    const Map sent = with_palette(read_map("endless: {kind: city}", "e.yaml").map);
    std::string text = write_map_for_clients(sent);
    CHECK(read_map(text, "sent", UnknownNames::replace).map == sent);

    for (const auto& [known, later] : {std::pair{"kind: city", "kind: cave"},
                                       {"model: counter", "model: jukebox"},
                                       {"chandelier: chandelier", "chandelier: disco-ball"}}) {
        text.replace(text.find(known), std::string_view(known).size(), later);
    }
    const Map got = read_map(text, "sent", UnknownNames::replace).map;
    CHECK(got.sprites.size() == sent.sprites.size());
    CHECK(got.meshes.size() == sent.meshes.size());
    CHECK(got.meshes.back() == sent.meshes.back());
}

} // namespace
} // namespace raywire::test
