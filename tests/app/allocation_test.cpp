#include "client/app/app.hpp"
#include "tests/app/on_screen.hpp"
#include "tests/support/catch.hpp"

#include <imgui.h>

#include <cstdlib>
#include <new>

namespace {

thread_local std::size_t allocations = 0;

void* counted(std::size_t size) {
    ++allocations;
    void* memory = std::malloc(std::max<std::size_t>(size, 1));
    return memory != nullptr ? memory : throw std::bad_alloc();
}

} // namespace

[[gnu::noinline]] void* operator new(std::size_t size) {
    return counted(size);
}
[[gnu::noinline]] void* operator new(std::size_t size, const std::nothrow_t&) noexcept {
    return counted(size);
}
[[gnu::noinline]] void operator delete(void* memory) noexcept {
    std::free(memory);
}
[[gnu::noinline]] void operator delete(void* memory, std::size_t) noexcept {
    std::free(memory);
}

namespace raywire::test {
namespace {

TEST_CASE_METHOD(OnScreen, "frames of steady play allocate nothing") {
    ImGui::SetAllocatorFunctions([](std::size_t size, void*) { return counted(size); },
                                 [](void* memory, void*) { std::free(memory); });
    const auto [map, mode] = GENERATE(table<std::string, Mode>({{"default", Mode::deathmatch},
                                                                {"courtyard", Mode::deathmatch},
                                                                {"twin-keeps", Mode::ctf}}));
    CAPTURE(map);
    Preferences preferences({}, {});
    preferences.settings().graph = true;
    const GameRequest request{
        AloneRequest{.map = map, .match = {.rules = {.mode = mode}}, .watch = true},
        {.name = "A name too long to be stored inline"}};
    auto game = std::make_unique<RunningGame>(request);
    const WorldView& view = game->view();
    App app(window, preferences, std::move(game), {.unattended = true});
    const auto allocations_in = [&](int frames) {
        const std::size_t before = allocations;
        for (int frame = 0; frame < frames; ++frame) {
            app.frame(std::chrono::milliseconds(50));
            window.swap();
        }
        return allocations - before;
    };

    // Joining allocates, which shows that the count works. Then the player runs in circles,
    // firing, until every list has reached its size.
    REQUIRE(eventually([&] { return allocations_in(5) > 0 && view.stage == Stage::playing; }));
    desktop.xdotool({"keydown", "w", "keydown", "Left", "keydown", "space", "keydown", "Tab"});
    allocations_in(200);
    const float walked = view.self.walked;
    CHECK(allocations_in(100) == 0);
    CHECK(view.self.walked > walked);
    CHECK(view.self.since_shot < Seconds(2));
}

} // namespace
} // namespace raywire::test
