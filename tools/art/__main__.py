"""Writes the game's pictures and models. Each is seeded by its name, so it comes out the same."""

import argparse
import fnmatch
import zlib
from pathlib import Path

import numpy as np

from .catalogue import catalogue


def main() -> None:
    parser = argparse.ArgumentParser(prog="python3 -m tools.art", description=__doc__)
    parser.add_argument("patterns", nargs="*", default=["*"], metavar="NAME",
                        help="what to make, with * for any text (default: everything)")
    parser.add_argument("--list", action="store_true", help="print the names and make nothing")
    parser.add_argument("--output", type=Path, default=Path(__file__).resolve().parents[2],
                        metavar="FOLDER", help="where assets/ and maps/ go (default: the checkout)")
    arguments = parser.parse_args()

    recipes = catalogue()
    names: list[str] = []
    for pattern in arguments.patterns:
        matches = fnmatch.filter(recipes, pattern)
        if not matches:
            parser.error(f"nothing is called {pattern!r}; --list prints the names")
        names += matches

    for name in dict.fromkeys(names):
        if arguments.list:
            print(name)
            continue
        random = np.random.default_rng(zlib.crc32(name.encode()))
        for path, contents in recipes[name](random).items():
            target = arguments.output / path
            try:
                target.parent.mkdir(parents=True, exist_ok=True)
                target.write_bytes(contents)
            except OSError as error:
                parser.exit(1, f"Cannot write {target}: {error.strerror}.\n")
            print(path)


if __name__ == "__main__":
    main()
