"""Runs the real programs for a test, and waits for what they print."""

import json
import os
import re
import subprocess
import tempfile
import time
import unittest
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any, TypeVar

Found = TypeVar("Found")
LINK = r"raywire://\S+:\d+#[a-z2-7]{26}"


def built(name: str) -> str:
    return str(Path(os.environ["RAYWIRE_BIN"]) / name)


def eventually(look: Callable[[], Found | None], what: Callable[[], object] = str) -> Found:
    """The first true thing that `look` gives. Only a failing test waits out the minute."""
    deadline = time.monotonic() + 60
    while not (found := look()):
        if time.monotonic() > deadline:
            raise AssertionError(f"it never happened: {what()}")
        time.sleep(0.03)
    return found


def run(*command: str, check: bool = True) -> subprocess.CompletedProcess[str]:
    done = subprocess.run(command, capture_output=True, text=True, timeout=100, check=False)
    if check and done.returncode != 0:
        raise AssertionError(f"{command} failed: {done.stderr}")
    return done


class Program:
    """It runs until the test ends."""

    def __init__(self, test: "Case", command: Sequence[str], **environment: str) -> None:
        self.folder = test.scratch()
        homes = {f"XDG_{kind}_HOME": str(self.folder) for kind in ("STATE", "CACHE")}
        with open(self.folder / "out", "wb") as out, open(self.folder / "log", "wb") as log:
            self.process = subprocess.Popen(command, stdin=subprocess.DEVNULL, stdout=out,
                                            stderr=log, env={**os.environ, **homes, **environment})
        test.addCleanup(self.stop)

    def output(self) -> str:
        return (self.folder / "out").read_text()

    def log(self) -> str:
        return (self.folder / "log").read_text(errors="replace")

    def prints(self, pattern: str) -> str:
        return eventually(lambda: re.search(pattern, self.output()), self.log)[0]

    def logs(self, pattern: str) -> str:
        return eventually(lambda: re.search(pattern, self.log()), self.log)[0]

    def stop(self) -> int:
        self.process.terminate()
        return self.process.wait(60)


class Server(Program):
    def __init__(self, test: "Case", *flags: str, **environment: str) -> None:
        super().__init__(test, [built("raywire-server"), "--map", "duel", *flags], **environment)
        self.link = self.prints(LINK)
        self.port = int(self.link.partition("#")[0].rpartition(":")[2])


class Case(unittest.TestCase):
    def scratch(self) -> Path:
        return Path(self.enterContext(tempfile.TemporaryDirectory(ignore_cleanup_errors=True)))

    def visitor(self, address: str) -> Program:
        """One player, called swarm-1, who stays until stopped."""
        return Program(self, [built("raywire-tool"), "swarm", address, "--clients", "1",
                              "--seconds", "100"])


def tool_json(*arguments: str, inside: Sequence[str] = ()) -> Any:
    return json.loads(run(*inside, built("raywire-tool"), *arguments, "--json").stdout)
