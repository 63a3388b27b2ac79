#include "asset_loader/map_loader.hpp"
#include "client/gl/context.hpp"
#include "client/render/baseline_frame.hpp"
#include "tests/render/intercept.hpp"
#include "tests/render/stage.hpp"
#include "tests/support/catch.hpp"

#include <cstdlib>
#include <new>

using namespace raywire;
using namespace raywire::test;

namespace {

thread_local int allocations = 0;

/// Counts the calls of one OpenGL function for as long as it lives.
template <auto* Function>
struct CallCounter {
    int calls = 0;
    Intercept<Function> intercept{[this](auto... arguments) {
        ++calls;
        return Intercept<Function>::real(arguments...);
    }};
};

template <auto*... Functions>
struct CallCounters : CallCounter<Functions>... {
    int total() const { return (CallCounter<Functions>::calls + ...); }
};

/// The bundled city at night in snow, with something of everything that moves.
Stage busy_city() {
    const MapBundle city = load_map("city").bundle;
    const std::vector<SpriteFrame> frames{{Image::filled(8, 8, pixel_of(red))}};
    Stage stage(city.map, decode_art(city), frames);
    // From round numbers, whole rows of pixels would lie just between two texels.
    stage.scene.camera =
        camera_at(city.map.initial.position + 0.037F, city.map.initial.degrees() + 1.3F);
    stage.scene.climate = {{.hour = 22}, {.snow = 1, .cover = 0.5F}};
    const glm::vec3 ahead(stage.scene.camera.position + 2.0F * stage.scene.camera.direction, 0.5F);
    stage.scene.sprites = {{.centre = ahead, .shadow = 0.4F}};
    stage.scene.marks = {{.centre = {glm::vec2(ahead), 0}, .shape = Decal::Shape::scorch}};
    stage.scene.lights = {{.position = ahead}};
    stage.scene.doors = {{city.map.grid.doors().at(0).cell, 0.5F}};
    return stage;
}

/// Two builds of a shader may round differently, and sample the light at other rows.
bool look_alike(const Image& first, const Image& second) {
    std::size_t unlike = 0;
    for (std::size_t i = 0; i < first.pixels.size(); ++i) {
        const Rgba pixel = second.pixels[i];
        unlike +=
            difference(first.pixels[i], Colour(pixel.r, pixel.g, pixel.b) / 255.0F) > 5 ? 1 : 0;
    }
    UNSCOPED_INFO(unlike << " pixels differ");
    return unlike < first.pixels.size() / 1000;
}

} // namespace

void* operator new(std::size_t size, const std::nothrow_t&) noexcept {
    ++allocations;
    return std::malloc(size);
}
void* operator new(std::size_t size) {
    if (void* const memory = operator new(size, std::nothrow)) {
        return memory;
    }
    throw std::bad_alloc();
}
void operator delete(void* memory) noexcept {
    std::free(memory);
}
void operator delete(void* memory, std::size_t) noexcept {
    std::free(memory);
}

TEST_CASE("steady frames allocate nothing and read nothing back", "[allocations]") {
    const int at_first = allocations;
    Stage stage = busy_city();
    REQUIRE(allocations > at_first);
    const float scale = GENERATE(1.0F, 0.5F);
    stage.picture(scale);

    CallCounters<&glBufferData, &glBufferStorage, &glTexStorage2D, &glTexStorage3D> storage;
    CallCounters<&glFinish, &glReadPixels, &glGetBufferSubData, &glGetTexImage, &glMapBuffer,
                 &glMapBufferRange, &glGetError, &glGetQueryObjectuiv>
        waits;
    const int before = allocations;
    for (int frame = 0; frame < 10; ++frame) {
        stage.scene.seconds += 0.1;
        stage.scene.camera.position.x += 0.01F;
        stage.renderer.draw(stage.scene, stage.size, scale);
    }
    const int made = allocations - before;
    CHECK(made == 0);
    CHECK(storage.total() == 0);
    CHECK(waits.total() == 0);
    gl::read_pixels(stage.size);
    CHECK(waits.total() == 1);
}

TEST_CASE("two renderers draw one scene alike whatever they drew before") {
    Stage first = busy_city();
    Stage second = busy_city();
    second.size = {123, 457};
    second.scene.climate.day.hour = 9;
    second.scene.sprites.resize(1000, second.scene.sprites[0]);
    second.picture();
    second.scene = first.scene;
    second.size = first.size;
    CHECK((first.picture() == second.picture()));
}

TEST_CASE("frames are the same without persistent buffers") {
    const Image usual = busy_city().picture();
    const int had_storage = std::exchange(GLAD_GL_ARB_buffer_storage, 0);
    CallCounters<&glBufferStorage> storage;
    Stage stage = busy_city();
    for (int frame = 0; frame < 4; ++frame) {
        CHECK((stage.picture() == usual));
    }
    CHECK(storage.total() == 0);
    GLAD_GL_ARB_buffer_storage = had_storage;
}

TEST_CASE("frames are the same with the shaders that a GPU is given") {
    const Image usual = busy_city().picture();
    const Intercept<&glGetString> name(
        [](GLenum) { return reinterpret_cast<const GLubyte*>("some GPU"); });
    CHECK(look_alike(busy_city().picture(), usual));
}

TEST_CASE("the baseline frame covers the picture with a texture") {
    need_opengl();
    BaselineFrame().draw({200, 100});
    const Image image = gl::read_pixels({200, 100});
    check_opengl_is_silent();
    CHECK(image.at(199, 0) == image.at(199 - 64, 64));
    CHECK(image.at(199, 0) != image.at(198, 0));
}

TEST_CASE("a missing OpenGL is reported in one sentence") {
    CHECK_THROWS_WITH(gl::load([](const char*) { return gl::Function{}; }), gl::needs_opengl);
}
