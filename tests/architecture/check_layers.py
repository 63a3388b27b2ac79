"""Holds the #includes, the links in each CMakeLists.txt and the diagram to one another.

- A folder links each library that it includes, PUBLIC if a header does, and none of ours besides.
- Links point one way: there is no cycle, and none goes to a later one of TOP_FOLDERS.
- The folders of LOGIC do not reach `platform`, even through others.
- The diagram in docs/architecture.md shows the links. `--write` draws it again.
"""

import graphlib
import re
import sys
from dataclasses import dataclass, field
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
TOP_FOLDERS = ["schemas", "common", "platform", "asset_loader", "server", "client", "tools",
               "tests"]
LOGIC = ("common/", "server/arena", "server/enemies", "server/game", "server/bots",
         "server/interest", "server/host", "client/session", "client/browser")

# Others' libraries, by how their headers' names start.
LIBRARIES = {
    "al.h": "PkgConfig::openal", "asio": "headers::asio", "CLI/": "headers::cli11",
    "flatbuffers/": "headers::flatbuffers", "fmt/": "fmt::fmt", "glad/": "raywire_glad",
    "GLFW/": "glfw", "glm/": "headers::glm", "imgui": "PkgConfig::imgui",
    "nlohmann/": "headers::json", "sodium": "PkgConfig::sodium", "spdlog/": "spdlog::spdlog",
    "stb/": "headers::stb", "tiny_obj": "tinyobjloader::tinyobjloader", "utf8.h": "headers::utf8",
    "yaml-cpp/": "yaml-cpp", "zstd.h": "PkgConfig::zstd", "prometheus/": "PkgConfig::prometheus",
    "pugixml": "pugixml::pugixml", "zlib.h": "ZLIB::ZLIB", "httplib.h": "httplib::httplib",
    "miniupnpc/": "PkgConfig::miniupnpc", "natpmp.h": "headers::natpmp",
}


@dataclass
class Folder:
    library: str | None = None
    links: set[str] = field(default_factory=set)
    public: set[str] = field(default_factory=set)
    # For each library that it includes, a file that does: a header if there is one.
    needs: dict[str, str] = field(default_factory=dict)


Folders = dict[str, Folder]
Graph = dict[str, set[str]]


def read_links(cmake: str) -> Folder:
    cmake = re.sub(r"#.*", "", cmake)
    folder = Folder(links=set(re.findall(r"[\w-]+(?:::[\w-]+)?", cmake)))
    pattern = r"raywire_library\((\w+)(?:\s+PUBLIC(.*?))?\s*(PRIVATE|\))"
    if library := re.search(pattern, cmake, re.S):
        folder.library = f"raywire_{library[1]}"
        folder.public = set((library[2] or "").split())
    if "raywire_test(" in cmake:
        folder.links.add("raywire_test_support")
    return folder


def owner_of(path: Path, folders: Folders) -> str | None:
    return next((name for name in map(Path.as_posix, path.parents) if name in folders), None)


def read_folders() -> Folders:
    folders = {"schemas": Folder("raywire_schemas")}
    for top in TOP_FOLDERS:
        for path in (ROOT / top).rglob("CMakeLists.txt"):
            if any(path.parent.glob("*.cpp")):
                folders[path.parent.relative_to(ROOT).as_posix()] = read_links(path.read_text())
    for top in TOP_FOLDERS:
        for path in sorted((ROOT / top).rglob("*.[ch]pp"), key=lambda path: path.suffix):
            file = path.relative_to(ROOT)
            own = folders[owner_of(file, folders) or top]
            for header in re.findall(r'^#include [<"](.*)[>"]', path.read_text(), re.M):
                owner = owner_of(Path(header), folders)
                if owner and folders[owner] is not own:
                    own.needs[folders[owner].library or f"the program in {owner}"] = str(file)
                for start, library in LIBRARIES.items():
                    if header.startswith(start):
                        own.needs[library] = str(file)
    return folders


def link_faults(folders: Folders) -> list[str]:
    ours = {folder.library for folder in folders.values()} - {"raywire_test_support"}
    faults = []
    for name, folder in folders.items():
        for library, file in folder.needs.items():
            if library not in folder.links:
                faults.append(f"{file} needs {library}, which {name} does not link")
            elif folder.library and file.endswith(".hpp") and library not in folder.public:
                faults.append(f"{file} is a header, so {name} must link {library} as PUBLIC")
        faults += [f"{name} links {library}, but includes nothing of it"
                   for library in (folder.links & ours) - set(folder.needs) - {folder.library}]
    return faults


def graph_of(folders: Folders) -> Graph:
    return {name: {other for other in folders if folders[other].library in folder.needs}
            for name, folder in folders.items()}


def reached_from(name: str, graph: Graph) -> set[str]:
    return graph[name].union(*(reached_from(used, graph) for used in graph[name]))


def direction_faults(graph: Graph) -> list[str]:
    try:
        graphlib.TopologicalSorter(graph).prepare()
    except graphlib.CycleError as error:
        return [f"these folders use each other: {', '.join(error.args[1])}"]
    rank = {name: TOP_FOLDERS.index(name.split("/")[0]) for name in graph}
    return [f"{name} uses {used}, which stands above it"
            for name in graph for used in graph[name] if rank[used] > rank[name]
            ] + [f"{name} is logic, but reaches platform" for name in graph
                 if name.startswith(LOGIC) and "platform" in reached_from(name, graph)]


def diagram_of(graph: Graph) -> str:
    """A row for each folder, above all that it uses, without the arrows that others imply."""
    def height(name: str) -> int:
        return 1 + max(map(height, graph[name]), default=0)

    def rows(names: list[str]) -> str:
        text = ""
        for name in sorted(names, key=lambda name: (-height(name), name)):
            implied = set[str]().union(*(reached_from(used, graph) for used in graph[name]))
            nearest = ", ".join(sorted(graph[name] - implied))
            text += f"{name:<17}--> {nearest}\n" if nearest else f"{name}\n"
        return text

    product = [name for name in graph if not name.startswith("tests/")]
    logic = [name for name in product if name.startswith((*LOGIC, "schemas"))]
    return (rows([name for name in product if name not in logic])
            + " no I/O below this line ".center(72, "=") + "\n" + rows(logic))


def check_the_checks() -> None:
    for cmake, file, complaint in [
        ("raywire_library(a PUBLIC raywire_b)", "a.hpp", None),
        ("raywire_library(a PRIVATE raywire_b)", "a.hpp", "as PUBLIC"),
        ("raywire_library(a) # raywire_b", "a.cpp", "does not link"),
        ("raywire_library(a PRIVATE raywire_b)", None, "includes nothing"),
    ]:
        folder = read_links(cmake)
        folder.needs = {"raywire_b": file} if file else {}
        found = link_faults({"a": folder, "b": Folder("raywire_b")})
        assert complaint in found[0] if complaint else not found, (cmake, found)
    graphs: dict[str, Graph] = {
        "each other": {"client/a": {"client/b"}, "client/b": {"client/a"}},
        "above it": {"server/run": {"client/a"}, "client/a": set()},
        "is logic": {"server/game": {"server/run"}, "server/run": {"platform"}, "platform": set()},
    }
    for complaint, graph in graphs.items():
        assert complaint in direction_faults(graph)[0], graph


def main() -> None:
    check_the_checks()
    folders = read_folders()
    graph = graph_of(folders)
    if faults := link_faults(folders) + direction_faults(graph):
        sys.exit("\n".join(sorted(faults)))
    page = ROOT / "docs/architecture.md"
    before, shown, after = page.read_text().split("```\n", 2)
    if "--write" in sys.argv:
        page.write_text("```\n".join([before, diagram_of(graph), after]))
    elif shown != diagram_of(graph):
        sys.exit(f"The diagram is out of date: run python3 {sys.argv[0]} --write")
    print(f"{len(folders)} folders were checked.")


if __name__ == "__main__":
    main()
