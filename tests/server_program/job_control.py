"""Runs the server as a job of a real shell on a terminal: job_control.py SERVER TOOL SCENARIO."""

import os
import pty
import re
import select
import shlex
import signal
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable

SERVER, TOOL, SCENARIO = sys.argv[1:]
PATIENCE = 100
CTRL_D, CTRL_Q, CTRL_S, CTRL_Z = "\x04", "\x11", "\x13", "\x1a"


def wait_until(condition: Callable[[], object], what: str) -> None:
    deadline = time.monotonic() + PATIENCE
    while not condition():
        if time.monotonic() > deadline:
            sys.exit(f"gave up waiting for {what}")
        time.sleep(0.02)


class Shell:
    def __init__(self) -> None:
        self.pid, self.terminal = pty.fork()
        if self.pid == 0:
            os.execvpe("bash", ["bash", "--norc", "-i"],
                       os.environ | {"TERM": "dumb", "HISTFILE": "", "RAYWIRE_ADMIN_SECRET": "s"})
        self.unread = ""
        self.server = 0
        self.address = ""

    def type(self, text: str) -> None:
        os.write(self.terminal, text.encode())

    def expect(self, pattern: str) -> str:
        def has_come() -> re.Match[str] | None:
            while select.select([self.terminal], [], [], 0)[0]:
                text = os.read(self.terminal, 4096).decode(errors="replace")
                print(text, end="", file=sys.stderr)
                self.unread += text
            return re.search(pattern, self.unread)
        wait_until(has_come, pattern)
        match = re.search(pattern, self.unread)
        assert match
        self.unread = self.unread[match.end():]
        return match[match.lastindex or 0]

    def start(self, line: str) -> None:
        """`line` has {} for the server's command."""
        with tempfile.NamedTemporaryFile() as pid_file:
            command = shlex.join(["sh", "-c", 'echo $$ >"$0"; exec "$@"', pid_file.name,
                                  SERVER, "--bind", "127.0.0.1", "--port", "0", "--map", "duel"])
            self.type(line.format(command) + "\n")
            wait_until(lambda: os.path.getsize(pid_file.name), "the server to start")
            self.server = int(pid_file.read())
        self.address = self.expect(r"listening on (\S+)\s")

    def admin(self, *words: str) -> None:
        command = [TOOL, "admin", "--secret", "s", self.address, *words]
        wait_until(lambda: subprocess.run(command, check=False).returncode == 0, words[0])

    def foreground(self) -> None:
        self.type("fg\n")
        wait_until(lambda: os.tcgetpgrp(self.terminal) == self.server, "the foreground")

    def use_console(self) -> None:
        self.type("status\n")
        self.expect("0 of 16 players")

    def has_ended(self) -> bool:
        try:
            with open(f"/proc/{self.server}/stat", encoding="utf-8") as stat:
                return stat.read().rsplit(") ", 1)[1].startswith("Z")
        except OSError:
            return True


def started_in_background(shell: Shell) -> None:
    shell.start("{} &")
    shell.admin("status")
    shell.foreground()
    shell.use_console()


def suspended_and_resumed(shell: Shell) -> None:
    shell.start("{}")
    for _ in range(2):
        shell.type(CTRL_Z)
        shell.expect("Stopped")
        shell.type("bg\n")
        shell.admin("status")
        shell.type("echo shell $((6 * 7))\n")
        shell.expect("shell 42")
        shell.foreground()
        shell.use_console()


def with_tostop(shell: Shell) -> None:
    shell.start("stty tostop; {} &")
    shell.admin("say", "hello")
    shell.expect("Server: hello")


def after_end_of_input(shell: Shell) -> None:
    shell.start("{}")
    shell.type(CTRL_D)
    shell.use_console()


def paused(shell: Shell) -> None:
    shell.start("{}")
    shell.type(CTRL_S + "help\n")
    shell.admin("say", "first")
    shell.admin("say", "second")
    shell.type(CTRL_Q)
    shell.expect("Server: second")
    shell.type(CTRL_S + "help\n")  # It must then stop while it is paused.


def terminal_closed(shell: Shell) -> None:
    shell.start("{}")
    os.close(shell.terminal)
    shell.admin("say", "hello")


def under_nohup(shell: Shell) -> None:
    shell.start("nohup {} 2>&1 | cat &")
    os.close(shell.terminal)
    shell.admin("say", "hello")


def main() -> None:
    shell = Shell()
    try:
        globals()[SCENARIO](shell)
        shell.admin("stop")
        wait_until(shell.has_ended, "the server to end")
    finally:
        if shell.server and not shell.has_ended():
            os.kill(shell.server, signal.SIGKILL)
        os.kill(shell.pid, signal.SIGKILL)


main()
