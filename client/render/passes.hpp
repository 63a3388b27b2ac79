// The passes of a frame, in their order, with all that they keep on the GPU.
#pragma once

#include "client/gl/offscreen.hpp"
#include "client/render/atmosphere.hpp"
#include "client/render/decal_pass.hpp"
#include "client/render/light_pass.hpp"
#include "client/render/mesh_pass.hpp"
#include "client/render/raycast_pass.hpp"
#include "client/render/render_data.hpp"
#include "client/render/snow_pass.hpp"
#include "client/render/sprite_pass.hpp"
#include "client/render/viewport.hpp"
#include "client/render/world_pass.hpp"

#include <deque>
#include <functional>

namespace raywire {

class Passes {
public:
    using BuildSteps = std::deque<std::function<void()>>;

    Passes(const Map& map, const Omissions& omissions);

    /// The uploads and compiles that are to be run, in order, before it can draw. They refer to the
    /// arguments, and may throw gl::ShaderRefused. With `warm_up`, each new pass also draws a
    /// frame: drivers leave much of their compiling to a shader's first use, and llvmpipe does it
    /// again for textures of another size.
    BuildSteps build_steps(const Map& map, const RenderData& data, std::optional<Viewport> warm_up);

    void show(const Scenery& scenery);
    void draw(const Scene& scene, const Viewport& viewport);

private:
    void show_cells(const CellTable& cells);
    void draw_at(const Scene& scene, glm::ivec2 size);
    void upload_frame(const Scene& scene, glm::ivec2 size);
    void compute(const Scene& scene, glm::ivec2 size);
    void rasterise(const Scene& scene, glm::ivec2 size) const;

    bool is_llvmpipe_;
    Features features_;
    Atmosphere atmosphere_;
    std::optional<Fog> fog_;
    FrameUniforms uniforms_;
    gl::RingBuffer uniform_ring_;
    gl::Offscreen offscreen_;
    Zones zones_;

    MaterialArray materials_;
    MaterialArray frames_;
    CellTexture cells_;

    std::optional<RaycastPass> raycast_;
    std::optional<LightPass> lights_;
    std::optional<SpritePass> sprites_;
    std::optional<MeshPass> meshes_;
    std::optional<WorldPass> world_;
    std::optional<DecalPass> decals_;
    std::optional<SkyPass> sky_;
    std::optional<SnowPass> snow_;
};

} // namespace raywire
