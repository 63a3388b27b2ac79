#include "platform/files.hpp"
#include "platform/process.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/environment.hpp"
#include "tests/support/error_of.hpp"
#include "tests/support/scratch_folder.hpp"

namespace raywire {
namespace {

std::string text_in(const std::filesystem::path& file) {
    const auto bytes = read_file(file, 1000);
    return {bytes.begin(), bytes.end()};
}

} // namespace

TEST_CASE("a file keeps its bytes and its name in any script") {
    const test::ScratchFolder scratch;
    const std::string contents("line\nline\r\n\x1A\0end", 16);
    write_file(scratch / "Мир 世界" / "ζ🙂.txt", contents,
               GENERATE(Readers::anyone, Readers::owner));
    std::vector<std::string> names;
    for (const auto& entry : std::filesystem::directory_iterator(scratch / "Мир 世界")) {
        names.push_back(entry.path().filename().string());
        CHECK(text_in(real_path(entry.path())) == contents);
    }
    CHECK(names == std::vector<std::string>{"ζ🙂.txt"});
    CHECK_THAT(test::error_of([&] { text_in(scratch / "нет"); }),
               StartsWith("cannot read ") && ContainsSubstring("нет: "));
}

TEST_CASE("a file that cannot be replaced leaves no temporary file behind") {
    const test::ScratchFolder scratch;
    write_file(scratch / "folder" / "inside", "kept");
    CHECK_THAT(test::error_of([&] { write_file(scratch / "folder", "new"); }),
               StartsWith("cannot write "));
    CHECK(text_in(scratch / "folder" / "inside") == "kept");
    CHECK(std::distance(std::filesystem::directory_iterator(scratch.path()), {}) == 1);
}

TEST_CASE("saves of the same size within one second have different stamps") {
    const test::ScratchFolder scratch;
    CHECK(stamp_of(scratch / "map") == FileStamp{});
    for (const char* contents : {"a", "b", "c"}) {
        const FileStamp before = stamp_of(scratch / "map");
        sleep_for(std::chrono::milliseconds(40)); // More than a step of any system's file clock.
        write_file(scratch / "map", contents);
        CHECK(stamp_of(scratch / "map") != before);
    }
}

TEST_CASE("the device that discards is written to and not replaced") {
    const char* nowhere = std::filesystem::path::preferred_separator == '/' ? "/dev/null" : "NUL";
    REQUIRE(is_device(nowhere));
    write_file(nowhere, "gone");
    CHECK(text_in(nowhere).empty());
    CHECK_FALSE(is_device(RAYWIRE_SOURCE_DIR "/LICENSE"));
}

TEST_CASE("the environment is read as UTF-8 at any length") {
    const std::string value = std::string(1000, 'x') + "пароль 鍵";
    test::set_environment("RAYWIRE_TEST_VALUE", value);
    CHECK(environment_variable("RAYWIRE_TEST_VALUE") == value);
    test::set_environment("RAYWIRE_TEST_VALUE", "");
    CHECK_FALSE(environment_variable("RAYWIRE_TEST_VALUE"));
}

} // namespace raywire
