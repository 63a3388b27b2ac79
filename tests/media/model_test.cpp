#include "common/media/materials.hpp"
#include "tests/media/bytes.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/error_of.hpp"

#include <glm/geometric.hpp>

#include <map>

namespace raywire {
namespace {

Model model(std::string_view text) {
    return decode_model(Bytes(text.begin(), text.end()));
}

std::string model_error(const std::string& text) {
    return test::error_of([&] { model(text); });
}

const std::string three_corners = "v 0 0 0\nv 1 0 0\nv 0 1 0\n";

/// A model called art/m.obj, with the materials that it finds among `texts`.
struct Painted {
    Painted(const std::string& obj, const std::map<std::string, std::string>& texts)
        : read(model(obj)) {
        for (const auto& [name, text] : texts) {
            files[name] = Bytes(text.begin(), text.end());
        }
        report = load_materials(read, "art/m.obj", [this](const std::string& name) {
            asked.push_back(name);
            return files.contains(name) ? &files.at(name) : nullptr;
        });
    }

    Model read;
    std::map<std::string, Bytes> files;
    std::vector<std::string> asked;
    MaterialReport report;
};

const std::string textured_face = three_corners + "vt 0.5 1\nusemtl a\nf 1/1 2/1 3/1\n";

} // namespace

TEST_CASE("a model's corners get their own coordinates, and the face's normal by default") {
    const Model read =
        model("\xEF\xBB\xBFv 0 0 0\r\nv 3 0 0\r\nv 0 4 0\r\nvt 0.25 0.5\r\nvn 2 0 0\r\n"
              "mtllib missing.mtl\r\nf 1/1/1 2 -1");
    REQUIRE(read.vertices.size() == 3);
    CHECK(read.vertices[0].uv == glm::vec2(0.25, 0.5));
    CHECK(read.vertices[0].normal == glm::vec3(1, 0, 0));
    CHECK(read.vertices[1].normal == glm::vec3(0, 0, 1));
    CHECK(read.vertices[2].position == glm::vec3(0, 4, 0));
}

TEST_CASE("the triangles of a concave face cover exactly its area, whichever corner is first") {
    std::string text = "v 0 0 0\nv 2 0 0\nv 2 1 0\nv 1 1 0\nv 1 2 0\nv 0 2 0\nf"; // Three squares.
    const int first = GENERATE(range(0, 6));
    for (int corner = 0; corner < 6; ++corner) {
        text += ' ' + std::to_string(1 + (first + corner) % 6);
    }
    const auto vertices = model(text).vertices;
    float area = 0;
    for (std::size_t at = 0; at < vertices.size(); at += 3) {
        area += glm::length(glm::cross(vertices[at + 1].position - vertices[at].position,
                                       vertices[at + 2].position - vertices[at].position)) /
                2;
    }
    CHECK(area == 3);
}

TEST_CASE("a damaged model gets its line and cause") {
    const auto [line, cause] = GENERATE(table<std::string, std::string>({
        {"f 1 2 4", "line 4: the face uses vertex 4, but 3 come before it"},
        {"f 1 2 -4\nf 1 2 3", "line 4: the face uses vertex -4"},
        {"f 1 2 x\n", "line 4: the face uses vertex 0"},
        {"f 1//1 2//1 3//1", "line 4: the face uses normal 1"},
        {"f 1 \\\n2 3\nf 1 2 5", "line 6: the face uses vertex 5"},
        {"f 1 2", "line 4: a face needs 3"},
        {"v 1,5 0 0", "line 4: `v` needs 3 numbers"},
        {"v nan 0 0", "line 4: `v` needs 3 numbers"},
        {"", "at least one face"},
    }));
    CHECK_THAT(model_error(three_corners + line), ContainsSubstring(cause));
}

TEST_CASE("a model may have as many triangles as the limit, and no more") {
    std::string text = three_corners;
    for (std::size_t count = 0; count < max_model_triangles; ++count) {
        text += "f 1 2 3\n";
    }
    CHECK(model(text).vertices.size() == 3 * max_model_triangles);
    CHECK_THAT(model_error(text + "f 1 2 3"), ContainsSubstring("more than 100000 triangles"));
}

TEST_CASE("comments, continued lines and UTF-16 leave a model as it is") {
    const std::string corners = three_corners + "v 1 1 0\n";
    std::string wide = "\xFF\xFE";
    for (const char letter : corners + "f 1 2 4 3") {
        wide += {letter, '\0'};
    }
    const std::string text = GENERATE_COPY(
        corners + "f 1 2 4 3 # front", corners + "f 1 2 4 3#front", corners + "f 1 2 \\\n  4 3",
        corners + "f 1 2\\ \r\n4\\\r\n3\r\n", corners + "# from C:\\art\\\nf 1 2 4 3",
        corners + "f\t1 2 4 3\nf\nl 1 2", wide);
    CHECK(encode_obj(model(text)) == encode_obj(model(corners + "f 1 2 4 3")));
    CHECK(model(text).vertices.size() == 6);
}

TEST_CASE("without normals, faces of one smoothing group share them where they meet") {
    // One face toward +z and one toward +x, joined along the y axis.
    const auto normal_at_origin = [](const std::string& first, const std::string& second) {
        const Model read =
            model(three_corners + "v 0 0 1\n" + first + "\nf 1 2 3\n" + second + "\nf 1 3 4");
        return std::ranges::find(read.vertices, glm::vec3(0), &ModelVertex::position)->normal;
    };
    CHECK(glm::distance(normal_at_origin("s 1", ""), glm::normalize(glm::vec3(1, 0, 1))) < 1e-6F);
    CHECK(normal_at_origin("s 1", "s 2") == glm::vec3(0, 0, 1));
    CHECK(normal_at_origin("s off", "") == glm::vec3(0, 0, 1));
}

TEST_CASE("vertex colours count to 1 or to 255, and all white is no colour") {
    const auto colour_at_origin = [](const std::string& origin, const std::string& others) {
        const Model read = model("v 0 0 0 " + origin + "\nv 1 0 0 " + others + "\nv 0 1 0 " +
                                 others + "\nf 1 2 3");
        return read.colour_of(
            std::ranges::find(read.vertices, glm::vec3(0), &ModelVertex::position) -
            read.vertices.begin());
    };
    CHECK(colour_at_origin("1 0.5 0", "") == glm::vec3(1, 0.5, 0));
    CHECK(colour_at_origin("255 0 0", "0 0 255") == glm::vec3(1, 0, 0));
    CHECK(colour_at_origin("1 1 1", "0 0 0") == glm::vec3(1, 1, 1));
    CHECK_FALSE(colour_at_origin("1 1 1", "1 1 1"));
    CHECK_FALSE(colour_at_origin("1.0", "1.0")); // A weight.
}

TEST_CASE("each face gets the colour of its material, whose name may hold spaces or a #") {
    const Painted painted(
        "mtllib my model.mtl\n" + three_corners +
            "f 1 2 3\nusemtl Material #25\nf 1 2 3\nusemtl grey # wings\nf 1 2 3\nusemtl lost\nf 1 "
            "2 3",
        {{"art/my model.mtl", "newmtl Material #25\n\tKd 1 0 0.5 # pink\nnewmtl grey\nkd 0.25"}});
    CHECK_FALSE(painted.read.colour_of(0));
    CHECK(painted.read.colour_of(3) == glm::vec3(1, 0, 0.5));
    CHECK(painted.read.colour_of(6) == glm::vec3(0.25));
    CHECK_FALSE(painted.read.colour_of(9));
    CHECK(painted.report.libraries == std::vector<std::string>{"art/my model.mtl"});
    CHECK(painted.report.warnings ==
          std::vector<std::string>{"no MTL file has its material `lost`"});
}

TEST_CASE("a material's texture is found where exporters and asset packs leave it") {
    const auto [spelled, stored] = GENERATE(table<std::string, std::string>({
        {"old wood.png", "art/old wood.png"},
        {R"(.\maps\wood.tga)", "art/maps/wood.tga"},
        {"../shared/wood.jpg", "shared/wood.jpg"},
        {R"(C:\Users\kim\wood.png)", "art/wood.png"},
        {"/home/kim/wood.png", "art/textures/wood.png"},
        {"\"wood.png\"", "textures/wood.png"},
        {"-bm 1 -clamp off wood #2.png", "art/wood #2.png"},
        {"wood.png # planks", "art/wood.png"},
    }));
    const Painted painted("mtllib m.mtl\n" + textured_face,
                          {{"art/m.mtl", "newmtl a\nmap_Kd " + spelled}, {stored, ""}});
    CHECK(painted.read.material_of(0).texture == stored);
    CHECK(painted.report.warnings.empty());
}

TEST_CASE("a texture's scale and offset move its coordinates") {
    const Painted painted(
        "mtllib m.mtl\n" + textured_face,
        {{"art/m.mtl", "newmtl a\nmap_Kd -s 4 2 -o 1 0 0 a.png"}, {"art/a.png", ""}});
    CHECK(painted.read.vertices[0].uv == glm::vec2(3, 2));
}

TEST_CASE("a model asks only for libraries and images within the map's folder, that it uses") {
    const Painted painted(
        "mtllib ../../up.mtl /etc/root.mtl ../server.yaml m.mtl\n" + textured_face +
            "usemtl b\nf 1/1 2/1 3/1",
        {{"art/m.mtl", "newmtl a\nmap_Kd ../../up.png\nnewmtl b\nmap_Kd ../identity.key\n"
                       "newmtl c\nmap_Kd unused.png"}});
    REQUIRE_THAT(painted.asked, VectorContains(std::string("art/up.png")));
    for (const std::string& name : painted.asked) {
        CHECK_THAT(name,
                   !ContainsSubstring("..") && !StartsWith("/") && !ContainsSubstring("unused"));
        CHECK((name.ends_with(".mtl") || name.ends_with(".png")));
    }
}

TEST_CASE("a model that uses no material does not miss its library") {
    CHECK(Painted("mtllib m.mtl\n" + three_corners + "f 1 2 3", {}).report.warnings.empty());
}

TEST_CASE("a material that cannot be shown is a warning that says why") {
    const auto [obj, library, cause] = GENERATE(table<std::string, std::string, std::string>({
        {"mtllib b.mtl\n" + textured_face, "newmtl a\nmap_Kd a.png",
         "`a.png` is not shown: it is not in"},
        {"mtllib b.mtl\n" + textured_face, "newmtl a\nmap_Kd a.dds", "it is not a PNG, JPEG"},
        {"mtllib b.mtl\n" + textured_face, "newmtl a\nKd 0,5 0,5 1",
         "line 2 of art/b.mtl is ignored"},
        {"mtllib c.mtl\n" + textured_face, "", "`c.mtl`, which is not in the map's folder"},
        {"mtllib b.mtl\nusemtl a\n" + three_corners + "f 1 2 3", "newmtl a\nmap_Kd a.png",
         "no texture coordinates"},
    }));
    const Painted painted(obj, {{"art/b.mtl", library}});
    REQUIRE(painted.report.warnings.size() == 1);
    CHECK_THAT(painted.report.warnings[0], ContainsSubstring(cause));
    CHECK_FALSE(painted.read.is_painted());
}

} // namespace raywire
