"""Puts every variant of every shader through glslang, and refuses what some driver would.

Besides what GLSL 4.30 forbids, these are errors:
- a built-in function given floats and integers together, which NVIDIA's compiler finds ambiguous;
- a value from a `readonly` buffer passed straight to a function, which drops the qualifier;
- using what an atomic returns, since that depends on the order of invocations.
"""

import itertools
import re
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

SHADERS = Path(__file__).resolve().parents[2] / "shaders"

# The macros that the renderer defines. Any other that a shader tests is 0 or 1.
VALUES = {"ZONE": [0, 1, 2, 3, 4, 5], "BODIES": [0, 1, 2], "MATERIAL_SIDE_BITS": [6],
          "RECORD_VECTORS": [2]}

# Each function's signatures: V is a scalar or a vector, and S a scalar.
FOR_ANY_NUMBER = {"min": "VV VS", "max": "VV VS", "clamp": "VVV VSS"}
FOR_FLOATS = {
    "mix": "VVV VVS", "smoothstep": "VVV SSV", "fma": "VVV", "step": "VV SV", "mod": "VV VS",
    "atan": "V VV", **dict.fromkeys("pow dot cross distance reflect".split(), "VV"),
    **dict.fromkeys("""floor ceil round trunc fract sqrt inversesqrt exp exp2 log log2 sin cos tan
                       asin acos length normalize""".split(), "V"),
}


def traps(source: str) -> str:
    """Overloads that return nothing: a call with mixed arguments matches one exactly, and fails."""
    lines = set()
    for name, signatures in (FOR_ANY_NUMBER | FOR_FLOATS).items():
        if not re.search(rf"\b{name}\(", source):
            continue
        for signature, size in itertools.product(signatures.split(), "1234"):
            for kinds in itertools.product(("float", "int", "uint"), repeat=len(signature)):
                if len(set(kinds)) > 1 or (name in FOR_FLOATS and kinds[0] != "float"):
                    types = [kind if shape == "S" or size == "1"
                             else f"{kind[0].strip('f')}vec{size}"
                             for kind, shape in zip(kinds, signature)]
                    lines.add(f"void {name}({', '.join(types)});")
    return " ".join(sorted(lines))


def expanded(name: str, included: set[str]) -> str:
    """As client/gl/shader_files.cpp does it: each file goes in once."""
    if name in included:
        return ""
    included.add(name)
    return re.sub(r'#include "(.*)"', lambda match: expanded(match[1], included),
                  (SHADERS / name).read_text())


def variants(source: str, stage: str) -> Iterator[str]:
    """Only a macro in an #if can change what compiles, so the others take one value."""
    code = re.sub(r"//.*", "", source)
    capitals = r"\b[A-Z][A-Z_]+\b"
    macros = set(re.findall(capitals, code)) - set(re.findall(r"#define (\w+)", code))
    tested = set(re.findall(capitals, " ".join(re.findall(r"#(?:el)?if .*", code))))
    choices = {name: VALUES.get(name, [0, 1] if name in tested else [1]) for name in sorted(macros)}
    choices |= {"VERTEX_SHADER": [int(stage == ".vert")],
                "FRAGMENT_SHADER": [int(stage == ".frag")]}
    overloads = traps(code)
    for values in itertools.product(*choices.values()):
        defines = "".join(f"#define {name} {value}\n" for name, value in zip(choices, values))
        yield f"#version 430 core\n{defines}{overloads}\n#line 1\n{source}"


def readonly_arguments(tree: str) -> Iterator[int]:
    """The lines on which they are passed, from glslang's syntax tree."""
    calls: list[int] = []
    for number, indent, node in re.findall(r"^0:(\d+)( +)(.*)", tree, re.MULTILINE):
        depth = len(number) + len(indent)
        calls = [call for call in calls if call < depth]
        qualifiers = node.split("{")[0]
        if depth - 2 in calls and "readonly" in qualifiers and "image" not in qualifiers:
            yield int(number)
        if node.startswith("Function Call"):
            calls.append(depth)


def faults(source: str, stage: str) -> tuple[int, set[str]]:
    """How many variants there are, and what is wrong with any of them."""
    lines = source.splitlines()
    found = {f"an atomic's result is used: {line.strip()}" for line in lines
             if re.search(r"\S.*\b(atomic[A-Z]|imageAtomic)\w*\(", line.split("//")[0])}
    with tempfile.TemporaryDirectory() as folder:
        names = []
        for number, text in enumerate(variants(source, stage)):
            names.append(f"{number}{stage}")
            Path(folder, names[-1]).write_text(text)
        tree = ["-i"] if "readonly buffer" in source else []
        run = subprocess.run(["glslangValidator", *tree, *names], cwd=folder, text=True,
                             capture_output=True, check=False)
    for line, message in re.findall(r"^(?:ERROR|WARNING): 0:(\d+): (.*)", run.stdout, re.MULTILINE):
        cause = "floats and integers are mixed in a call" if "void" in message else message
        if "compilation terminated" not in message:
            found.add(f"{cause}: {lines[int(line) - 1].strip()}")
    found |= {f"a readonly value is passed: {lines[line - 1].strip()}"
              for line in readonly_arguments(run.stdout)}
    if run.returncode != 0 and not found:
        found.add(run.stdout + run.stderr)
    return len(names), found


def check_the_checks() -> None:
    frame = """layout(local_size_x = 1) in;
        struct Pair { float a; float b; };
        layout(std430, binding = 0) readonly buffer In { Pair pairs[]; };
        layout(std430, binding = 1) buffer Out { float result; uint count; };
        float sum(Pair pair) { return pair.a + pair.b; }
        void main() {\n%s\n}\n"""
    for statement, complaint in {
        "Pair copy = pairs[0]; result = clamp(sum(copy), 0.0, 1.0);\natomicAdd(count, 1u);": None,
        "result = clamp(result, 0.0, 32 - 1);": "mixed",
        "#if SOME_FEATURE\nresult = max(vec2(result), 1).x;\n#endif": "mixed",
        "result = sum(pairs[0]);": "readonly",
        "result = float(atomicAdd(count, 1u));": "atomic",
    }.items():
        _, found = faults(frame % statement, ".comp")
        if not (any(complaint in fault for fault in found) if complaint else not found):
            sys.exit(f"The check itself is wrong about `{statement}`: {found}")


def main() -> None:
    check_the_checks()
    total = 0
    failed = False
    for path in sorted(SHADERS.rglob("*")):
        if path.suffix in (".comp", ".vert", ".frag"):
            count, found = faults(expanded(str(path.relative_to(SHADERS)), set()), path.suffix)
            total += count
            failed |= bool(found)
            for fault in sorted(found):
                print(f"{path.name}: {fault}")
    print(f"{total} variants were checked.")
    sys.exit(1 if failed or total == 0 else 0)


if __name__ == "__main__":
    main()
