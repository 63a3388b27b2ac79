#include "asset_loader/art_files.hpp"

#include "asset_loader/art_budget.hpp"
#include "asset_loader/map_folder.hpp"
#include "common/media/materials.hpp"
#include "common/text/file_names.hpp"
#include "common/world/map_limits.hpp"
#include "platform/files.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace raywire {
namespace fs = std::filesystem;
namespace {

class ArtFiles {
public:
    ArtFiles(const MapReading& reading, LoadedMap& loaded)
        : reading_(reading), loaded_(loaded),
          folder_(real_path(fs::absolute(loaded.paths.front()).parent_path())) {}

    void load() {
        for (const auto& [name, place] : reading_.file_places) {
            try {
                load_named(name);
            } catch (const std::runtime_error& error) {
                throw std::runtime_error(fmt::format("{}: {}: {}", place, name, error.what()));
            }
        }
        // These come last, so that a limit leaves out only what the map can do without.
        for (auto& [name, model] : models_) {
            load_materials_of(name, model);
        }
    }

private:
    using Contents = std::vector<std::uint8_t>;
    struct File {
        Contents contents;
        fs::path path;
    };

    File read(const std::string& name) const {
        const fs::path path = file_inside(folder_, name);
        // An editor may replace a link, and so it is the link that is watched.
        std::error_code unknown;
        return {read_file(path, map_limits::bytes_each),
                fs::exists(folder_ / name, unknown) ? folder_ / name : path};
    }

    const Contents& keep(const std::string& name, File file) {
        if (loaded_.bundle.files.size() >= map_limits::files) {
            throw std::runtime_error(
                fmt::format("with it, the map passes the limit of {} files", map_limits::files));
        }
        if (bytes_in_all_ + file.contents.size() > map_limits::bytes_in_all) {
            throw std::runtime_error(
                fmt::format("with it, the map's files pass the limit of {} MiB in all",
                            map_limits::bytes_in_all >> 20));
        }
        bytes_in_all_ += file.contents.size();
        if (!file.path.empty()) {
            loaded_.paths.push_back(file.path);
        }
        return loaded_.bundle.files[name] = std::move(file.contents);
    }

    void warn(const std::string& name, std::string_view cause) {
        loaded_.warnings.push_back(
            fmt::format("{}: {}: {}", reading_.file_places.at(name), name, cause));
    }

    void load_named(const std::string& name) {
        auto made = loaded_.bundle.files.extract(name);
        const Contents& contents = keep(name, made ? File{std::move(made.mapped())} : read(name));
        if (is_model_file(name)) {
            budget_.spend(models_[name] = decode_model(contents));
            return;
        }
        const Image image = decode_image(contents);
        budget_.spend(image);
        const Map& map = reading_.map;
        const auto shows_it = [&](const Sprite& sprite) {
            return map.textures[static_cast<std::size_t>(sprite.texture)].image.name == name;
        };
        if (is_faint(image) && std::ranges::any_of(map.sprites, shows_it)) {
            warn(name,
                 "it is mostly translucent, and is drawn solid, since sprites are cut out and "
                 "not blended; a `see_through` wall can be translucent");
        }
    }

    void load_materials_of(const std::string& name, Model& model) {
        bool wants_materials = false;
        bool wears_texture = false;
        for (const Mesh& mesh : reading_.map.meshes) {
            const bool is_it = mesh.model.name == name;
            wants_materials |= is_it && mesh.materials;
            wears_texture |= is_it && std::holds_alternative<TextureId>(mesh.surface);
        }
        if (wears_texture && std::ranges::none_of(model.materials, &ModelMaterial::has_uvs)) {
            warn(name, "it has no texture coordinates, so its `texture` shows as one flat colour; "
                       "export it with UVs");
        }
        if (!wants_materials) {
            return;
        }
        libraries_.clear();
        const MaterialReport report =
            load_materials(model, name, [this](const std::string& file) { return find(file); });
        for (const std::string& warning : report.warnings) {
            warn(name, warning);
        }
        for (const std::string& library : report.libraries) {
            try {
                if (const auto found = libraries_.find(library); found != libraries_.end()) {
                    keep(library, std::move(found->second));
                }
            } catch (const std::runtime_error& error) {
                warn(name, fmt::format("{} is not used: {}", library, error.what()));
            }
        }
    }

    /// A model may name any file, so one is sent only when it has proved to be an image, or a
    /// library of materials that are in use.
    const Contents* find(const std::string& name) {
        if (const auto kept = loaded_.bundle.files.find(name); kept != loaded_.bundle.files.end()) {
            return &kept->second;
        }
        try {
            if (!is_image_file(name)) {
                return &(libraries_[name] = read(name)).contents;
            }
            File file = read(name);
            ArtBudget with_it = budget_;
            with_it.spend(decode_image(file.contents));
            const Contents& contents = keep(name, std::move(file));
            budget_ = with_it;
            return &contents;
        } catch (const MissingFile&) {
            return nullptr;
        }
    }

    const MapReading& reading_;
    LoadedMap& loaded_;
    fs::path folder_;
    std::size_t bytes_in_all_ = 0;
    ArtBudget budget_;
    std::map<std::string, Model> models_;
    std::map<std::string, File> libraries_; ///< Those read for one model.
};

} // namespace

void load_art_files(const MapReading& reading, LoadedMap& loaded) {
    ArtFiles(reading, loaded).load();
}

} // namespace raywire
