#include "client/input/input_focus.hpp"

#include "tests/support/catch.hpp"

namespace raywire {
namespace {

using namespace std::chrono_literals;

TEST_CASE("the focus that a new window gets swallows no click") {
    InputFocus focus;
    focus.set(true);
    CHECK_FALSE(focus.swallows_click());
}

TEST_CASE("only the click that brings the focus back is swallowed") {
    const InputFocus::Time start;
    InputFocus focus;
    focus.set(false);
    SECTION("before the focus") {}
    SECTION("a few frames after it") {
        focus.set(true);
        for (const auto time : {10ms, 20ms, 30ms}) {
            focus.begin_frame(start + time);
        }
    }
    SECTION("one slow frame after it") {
        focus.set(true);
        focus.begin_frame(start + 2s);
    }
    CHECK(focus.swallows_click());
    CHECK(focus.focused());
    CHECK_FALSE(focus.swallows_click());
}

TEST_CASE("after a return by the keyboard a later click counts") {
    const InputFocus::Time start;
    InputFocus focus;
    focus.set(false);
    focus.set(true);
    focus.begin_frame(start + 150ms);
    focus.begin_frame(start + 300ms);
    CHECK_FALSE(focus.swallows_click());
}

} // namespace
} // namespace raywire
