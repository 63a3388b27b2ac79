#include "client/render/passes.hpp"

#include "client/gl/context.hpp"
#include "client/gl/pass_timer.hpp"
#include "client/render/depth_clear.hpp"
#include "shaders/common/shared.h"

#include <glm/common.hpp>

namespace raywire {
namespace {

constexpr int sky_texels_per_step = 1 << 22;

/// A close look at `place`, with a moving sprite, a light and a mark. A shader that has nothing to
/// draw is not compiled.
Scene warm_up_scene(const Map& map, glm::vec2 place) {
    Scene scene{.sprites = {{.centre = {place, 0.5F}, .shadow = 1}},
                .lights = {{.position = {place, 0.5F}}},
                .marks = {{.centre = {place, 0}}},
                .climate = initial_climate(map)};
    scene.camera.position = place - 0.3F * scene.camera.direction;
    return scene;
}

void add_uploads(Passes::BuildSteps& steps, MaterialArray& array, const MaterialTexels& texels) {
    steps.emplace_back([&] { array = MaterialArray(texels); });
    for (std::size_t layer = 0; layer < texels.layers.size(); ++layer) {
        steps.emplace_back([&, layer] { array.upload(texels, layer); });
    }
}

} // namespace

Passes::Passes(const Map& map, const Omissions& omissions)
    : is_llvmpipe_(gl::is_llvmpipe()), features_(map, omissions), atmosphere_(map), fog_(map.fog),
      uniforms_(map_uniforms(map, features_)) {}

Passes::BuildSteps Passes::build_steps(const Map& map, const RenderData& data,
                                       std::optional<Viewport> warm_up) {
    BuildSteps steps;
    const auto look_at = [&](glm::vec2 place) {
        if (warm_up) {
            steps.emplace_back([this, &map, place, viewport = *warm_up] {
                draw(warm_up_scene(map, place), viewport);
            });
        }
    };
    const auto add_pass = [&](bool needed, std::function<void()> build) {
        if (needed) {
            steps.push_back(std::move(build));
            look_at(map.initial.position);
        }
    };
    add_uploads(steps, materials_, data.materials);
    add_uploads(steps, frames_, data.frames);
    steps.emplace_back([this, &data] { show_cells(data.scenery.cells); });

    // Each pass reads only what those before it leave.
    add_pass(true, [&] { raycast_.emplace(features_); });
    add_pass(features_.lit, [&] { lights_.emplace(features_).show(data.scenery); });
    add_pass(true, [&] {
        sprites_.emplace(features_, materials_, frames_).show(data.scenery.sprites, materials_);
    });
    add_pass(true, [&] { world_.emplace(features_, materials_); });
    add_pass(true, [&] { decals_.emplace(features_).show(data.scenery); });
    add_pass(features_.meshes,
             [&] { meshes_.emplace(data.kit->models, features_, materials_).show(data.scenery); });
    add_pass(features_.open_sky, [&] { sky_.emplace(features_, data.sky); });
    add_pass(features_.snow, [&] { snow_.emplace(features_); });

    if (!map.sprites.empty()) {
        look_at(map.sprites.front().position);
    }
    if (!map.meshes.empty()) {
        look_at(map.meshes.front().position);
    }

    const Image& picture = data.sky.picture;
    const int rows = sky_texels_per_step / picture.width;
    for (int row = 0; features_.open_sky && row < picture.height; row += rows) {
        steps.emplace_back(
            [this, &picture, row, rows] { sky_.value().upload(picture, row, rows); });
    }
    return steps;
}

void Passes::show(const Scenery& scenery) {
    show_cells(scenery.cells);
    sprites_.value().show(scenery.sprites, materials_);
    decals_.value().show(scenery);
    if (lights_) {
        lights_->show(scenery);
    }
    if (meshes_) {
        meshes_->show(scenery);
    }
}

void Passes::show_cells(const CellTable& cells) {
    cells_ = CellTexture(cells);
    set_grid(uniforms_, cells);
}

void Passes::draw(const Scene& scene, const Viewport& viewport) {
    // The raycast's widest image has a texel for each column, and one for each block of them.
    constexpr int largest_side =
        gl::largest_texture_side - gl::largest_texture_side / BLOCK_COLUMNS;
    const auto [size, scale] = viewport;
    if (size.x <= 0 || size.y <= 0) {
        return; // The window is minimised.
    }
    const glm::ivec2 scaled =
        glm::clamp(glm::ivec2(glm::round(glm::vec2(size) * scale)), 1, largest_side);
    if (scaled == size) {
        draw_at(scene, size);
    } else {
        offscreen_.bind(scaled);
        draw_at(scene, scaled);
        offscreen_.present(size);
        gl::end_pass("upscale");
        glViewport(0, 0, size.x, size.y);
    }
}

void Passes::draw_at(const Scene& scene, glm::ivec2 size) {
    // The last frame must have finished with what this one overwrites.
    glMemoryBarrier(GL_SHADER_IMAGE_ACCESS_BARRIER_BIT | GL_SHADER_STORAGE_BARRIER_BIT |
                    GL_BUFFER_UPDATE_BARRIER_BIT);
    upload_frame(scene, size);
    gl::end_pass("upload");
    compute(scene, size);
    glMemoryBarrier(GL_SHADER_IMAGE_ACCESS_BARRIER_BIT | GL_VERTEX_ATTRIB_ARRAY_BARRIER_BIT |
                    GL_COMMAND_BARRIER_BIT);
    rasterise(scene, size);
}

void Passes::upload_frame(const Scene& scene, glm::ivec2 size) {
    set_camera(uniforms_, scene.camera, size);
    set_fog(uniforms_, fog_, scene.sight);
    atmosphere_.apply(uniforms_, scene.climate);
    uniforms_.open_doors = raycast_ ? raycast_->upload_doors(scene.doors, uniforms_.grid_size) : 0;
    uniform_ring_.upload(GL_UNIFORM_BUFFER, BINDING_FRAME, std::as_bytes(std::span(&uniforms_, 1)));
    cells_.show_secrets(scene.doors);
    cells_.bind();
    materials_.animate(scene.seconds);
    if (decals_) {
        decals_->upload(scene, uniforms_);
    }
}

void Passes::compute(const Scene& scene, glm::ivec2 size) {
    zones_.reset(size);
    if (raycast_) {
        raycast_->cast(size);
        gl::end_pass("raycast");
    }
    if (lights_) {
        lights_->compute(scene, size);
    }
    if (sprites_) {
        sprites_->compute(scene.sprites, frames_);
        gl::end_pass("spritecast");
    }
    if (meshes_) {
        meshes_->compute(scene.camera.position);
        gl::end_pass("cull_meshes");
    }
    if (snow_) {
        snow_->compute(scene, uniforms_);
        gl::end_pass("simulate_snow");
    }
}

void Passes::rasterise(const Scene& scene, glm::ivec2 size) const {
    glViewport(0, 0, size.x, size.y);
    clear_depth(size, is_llvmpipe_);
    gl::end_pass("clear_depth");
    if (sky_) {
        sky_->draw(zones_, uniforms_.sky);
        gl::end_pass("draw_sky");
    }
    if (world_) {
        world_->draw(materials_, zones_, scene.climate.weather.cover);
        gl::end_pass("draw_world");
    }
    if (decals_) {
        decals_->draw();
        gl::end_pass("draw_decals");
    }

    glEnable(GL_DEPTH_TEST);
    glDepthFunc(GL_LEQUAL); // Of two things in one place, the later in its list shows.
    if (sprites_) {
        sprites_->draw(materials_, frames_);
        gl::end_pass("draw_sprites");
    }
    if (meshes_) {
        meshes_->draw(materials_, scene.camera.mirrored);
        gl::end_pass("draw_meshes");
    }
    if (snow_) {
        snow_->draw();
        gl::end_pass("draw_snow");
    }
    glDisable(GL_DEPTH_TEST);
}

} // namespace raywire
