#include "client/render/renderer.hpp"

#include "client/gl/offscreen.hpp"
#include "client/render/atmosphere.hpp"
#include "client/render/light_pass.hpp"
#include "client/render/mesh_pass.hpp"
#include "client/render/raycast_pass.hpp"
#include "client/render/sky_pass.hpp"
#include "client/render/snow_pass.hpp"
#include "client/render/sprite_pass.hpp"
#include "client/render/world_pass.hpp"
#include "common/text/printable.hpp"
#include "shaders/common/shared.h"

#include <glm/common.hpp>
#include <spdlog/spdlog.h>

namespace raywire {
namespace {

struct Fallback {
    Omissions omissions;
    std::string_view missing;
};

/// From the full picture to the plainest. The first whose shaders the driver takes is used.
constexpr auto fallbacks = std::to_array<Fallback>({
    {{}, ""},
    {{.snow = true}, "falling snow"},
    {{.lighting = true}, "lights and shadows"},
    {{.meshes = true}, "models and fences"},
    {{.snow = true, .lighting = true}, "lights, shadows and falling snow"},
    {{.snow = true, .meshes = true, .lighting = true}, "lights, falling snow, models and fences"},
    {{.snow = true, .lighting = true, .spans = true}, "lights, the sky and tall walls"},
    {{true, true, true, true}, "lights, the sky, tall walls, models and fences"},
});

/// A layer for each of the map's textures, and then one for the door frame.
MaterialArray map_materials(const MapArt& art, bool lit) {
    std::vector<MaterialImages> layers;
    const auto add = [&](const TextureArt& texture) {
        layers.push_back({&texture.image, lit && texture.specular ? &*texture.specular : nullptr,
                          lit && texture.glow ? &*texture.glow : nullptr});
    };
    for (const TextureArt& texture : art.textures) {
        add(texture);
    }
    if (art.door_frame) {
        add(*art.door_frame);
    }
    return MaterialArray(layers);
}

Surface jamb_surface(const MapArt& art) {
    return static_cast<TextureId>(art.door_frame ? art.textures.size() : 0);
}

} // namespace

class Renderer::Passes {
public:
    Passes(const Map& map, const MapArt& art, std::span<const SpriteFrame> frames,
           const Omissions& omissions)
        : features_(map, omissions), materials_(map_materials(art, features_.lit)),
          cells_(map.grid, jamb_surface(art)), atmosphere_(map),
          uniforms_(map_uniforms(map, features_, cells_)), raycast_(map.grid, features_, cells_),
          sprites_(map, features_, materials_, frames) {
        if (features_.spans) {
            spans_.emplace(features_, materials_);
        } else {
            maze_.emplace(features_, materials_);
        }
        if (features_.lit) {
            lights_.emplace(map, features_);
        }
        if (features_.meshes) {
            meshes_.emplace(map.grid, gather_models(map, art), features_, materials_);
        }
        if (features_.open_sky) {
            sky_.emplace(features_, art.sky);
        }
        if (features_.snow) {
            snow_.emplace(features_);
        }
    }

    void draw(const Scene& scene, glm::ivec2 size) {
        // The last frame must have finished with what this one overwrites.
        glMemoryBarrier(GL_SHADER_IMAGE_ACCESS_BARRIER_BIT | GL_SHADER_STORAGE_BARRIER_BIT |
                        GL_BUFFER_UPDATE_BARRIER_BIT);
        upload_frame(scene, size);
        compute(scene, size);
        glMemoryBarrier(GL_SHADER_IMAGE_ACCESS_BARRIER_BIT | GL_VERTEX_ATTRIB_ARRAY_BARRIER_BIT |
                        GL_COMMAND_BARRIER_BIT);
        rasterise(scene, size);
    }

    void draw_scaled(const Scene& scene, glm::ivec2 size, glm::ivec2 window_size) {
        offscreen_.bind(size);
        draw(scene, size);
        offscreen_.present(window_size);
        glViewport(0, 0, window_size.x, window_size.y);
    }

private:
    void upload_frame(const Scene& scene, glm::ivec2 size) {
        set_camera(uniforms_, scene.camera, size);
        atmosphere_.apply(uniforms_, scene.climate);
        uniforms_.open_doors = raycast_.upload_doors(scene.doors);
        uniform_ring_.upload(GL_UNIFORM_BUFFER, BINDING_FRAME,
                             std::as_bytes(std::span(&uniforms_, 1)));
        cells_.bind();
    }

    void compute(const Scene& scene, glm::ivec2 size) {
        if (spans_) {
            zones_.reset(size.x);
        }
        raycast_.cast(size);
        if (lights_) {
            lights_->compute(scene.lights, size);
        }
        sprites_.compute(scene.sprites);
        if (meshes_) {
            meshes_->compute(scene.camera.position);
        }
        if (snow_) {
            snow_->compute(scene.climate.weather, scene.seconds);
        }
    }

    void rasterise(const Scene& scene, glm::ivec2 size) const {
        glViewport(0, 0, size.x, size.y);
        glClear(GL_DEPTH_BUFFER_BIT);
        if (sky_) {
            sky_->draw(zones_, uniforms_.sky);
        }
        if (spans_) {
            spans_->draw(materials_, zones_, scene.climate.weather.cover);
        }
        if (maze_) {
            maze_->draw(materials_);
        }

        glEnable(GL_DEPTH_TEST);
        glDepthFunc(GL_LEQUAL); // Of two things in one place, the later in its list shows.
        sprites_.draw(materials_);
        if (meshes_) {
            meshes_->draw(materials_);
        }
        if (snow_) {
            snow_->draw();
        }
        glDisable(GL_DEPTH_TEST);
    }

    Features features_;
    MaterialArray materials_;
    CellTable cells_;
    Atmosphere atmosphere_;
    FrameUniforms uniforms_;
    gl::RingBuffer uniform_ring_;
    gl::Offscreen offscreen_;
    Zones zones_;

    RaycastPass raycast_;
    SpritePass sprites_;
    std::optional<LightPass> lights_;
    std::optional<MeshPass> meshes_;
    std::optional<MazePass> maze_;
    std::optional<SpanPass> spans_;
    std::optional<SkyPass> sky_;
    std::optional<SnowPass> snow_;
};

Renderer::Renderer(const Map& map, const MapArt& art, std::span<const SpriteFrame> frames) {
    std::optional<gl::ShaderRefused> first_refusal;
    for (const Fallback& fallback : fallbacks) {
        try {
            passes_ = std::make_unique<Passes>(map, art, frames, fallback.omissions);
        } catch (const gl::ShaderRefused& refusal) {
            first_refusal = first_refusal.value_or(refusal);
            continue;
        }
        if (first_refusal) {
            fallback_notice_ = fmt::format(
                "The graphics driver refused a shader, so this map is drawn without {}. "
                "A newer driver may help.",
                fallback.missing);
            spdlog::warn("drawing without {}: {}", fallback.missing,
                         printable(first_refusal->what()));
        }
        return;
    }
    throw gl::ShaderRefused(first_refusal.value());
}

Renderer::Renderer(Renderer&&) noexcept = default;
Renderer& Renderer::operator=(Renderer&&) noexcept = default;
Renderer::~Renderer() = default;

void Renderer::draw(const Scene& scene, glm::ivec2 size, float scale) {
    // The raycast's widest image has a texel for each column, and one for each block of them.
    constexpr int largest_side =
        gl::largest_texture_side - gl::largest_texture_side / BLOCK_COLUMNS;
    if (size.x <= 0 || size.y <= 0) {
        return; // The window is minimised.
    }
    const glm::ivec2 scaled =
        glm::clamp(glm::ivec2(glm::round(glm::vec2(size) * scale)), 1, largest_side);
    if (scaled == size) {
        passes_->draw(scene, size);
    } else {
        passes_->draw_scaled(scene, scaled, size);
    }
}

} // namespace raywire
