"""--agones, against a stand-in for the sidecar's REST interface, and the container's files."""

import contextlib
import ctypes
import http.server
import json
import os
import threading
import time
from collections.abc import Iterator
from pathlib import Path

from programs import Case, Program, Server, built, eventually, run, tool_json

SIDECAR_PORT = 9400


class Sidecar(http.server.ThreadingHTTPServer):
    def __init__(self, test: Case, failures: int = 0) -> None:
        super().__init__(("127.0.0.1", SIDECAR_PORT), Exchange)
        self.state = "Scheduled"
        self.failures = failures  # So many of each kind of request fail first.
        self.tried: list[str] = []
        self.bodies: dict[str, object] = {}
        self.answering = threading.Event()
        self.answering.set()
        threading.Thread(target=self.serve_forever, args=[0.05]).start()
        test.addCleanup(self.server_close)
        test.addCleanup(self.shutdown)
        test.addCleanup(self.answering.set)

    def counts(self, players: int) -> bool:
        return self.bodies.get("PATCH /v1beta1/counters/players") == {"count": str(players),
                                                                      "capacity": "16"}

    def await_rounds(self, count: int) -> None:
        goal = self.tried.count("POST /health") + count
        eventually(lambda: self.tried.count("POST /health") >= goal)


class Exchange(http.server.BaseHTTPRequestHandler):
    server: Sidecar

    def do_GET(self) -> None:
        sidecar, request = self.server, f"{self.command} {self.path}"
        body = self.rfile.read(int(self.headers.get("Content-Length", 0)))
        sidecar.tried.append(request)
        if not sidecar.answering.is_set():
            sidecar.answering.wait()
            return
        if sidecar.tried.count(request) <= sidecar.failures:
            self.send_error(503)
            return
        sidecar.bodies[request] = json.loads(body or "null")
        sidecar.state = {"POST /ready": "Ready", "POST /shutdown": "Shutdown"}.get(request,
                                                                                   sidecar.state)
        self.send_response(200)
        self.end_headers()
        status = {"state": sidecar.state, "address": "192.0.2.5", "ports": [{"port": 7001}]}
        self.wfile.write(json.dumps({"status": status} if self.command == "GET" else {}).encode())

    do_POST = do_PUT = do_PATCH = do_GET

    def log_message(self, format: str, *args: object) -> None:
        pass


@contextlib.contextmanager
def frozen_main_thread(pid: int) -> Iterator[None]:
    """A signal would stop every thread of the process; ptrace stops one."""
    seize, interrupt, detach = 0x4206, 0x4207, 17
    ptrace = ctypes.CDLL(None).ptrace
    assert ptrace(seize, pid, None, None) == 0 and ptrace(interrupt, pid, None, None) == 0
    os.waitpid(pid, 0)
    try:
        yield
    finally:
        ptrace(detach, pid, None, None)


class Fleet(Case):
    def server(self) -> Server:
        return Server(self, "--agones", AGONES_SDK_HTTP_PORT=str(SIDECAR_PORT))

    def test_a_server_is_ready_counts_its_players_and_ends_once_they_have_gone(self) -> None:
        server = self.server()
        server.logs("the Agones sidecar does not answer")  # It may start later than the server.
        sidecar = Sidecar(self, failures=1)
        eventually(lambda: sidecar.state == "Ready" and sidecar.counts(0))
        link = "raywire://192.0.2.5:7001#" + server.link.partition("#")[2]
        eventually(lambda: sidecar.bodies.get("PUT /metadata/annotation")
                   == {"key": "link", "value": link})

        sidecar.state = "Allocated"
        sidecar.await_rounds(2)
        visitor = self.visitor(server.link)
        eventually(lambda: sidecar.counts(1))
        self.assertIsNone(server.process.poll())
        visitor.stop()
        self.assertEqual(server.process.wait(60), 0)
        self.assertEqual(sidecar.state, "Shutdown")
        self.assertEqual(sidecar.tried.count("POST /ready"), 2)

    def test_health_stops_with_the_tick_and_a_hung_sidecar_stops_no_tick(self) -> None:
        sidecar = Sidecar(self)
        server = self.server()
        sidecar.await_rounds(1)
        with frozen_main_thread(server.process.pid):
            time.sleep(1.5)
            before = sidecar.tried.count("POST /health")
            time.sleep(3)
            self.assertEqual(sidecar.tried.count("POST /health"), before)
        sidecar.await_rounds(1)

        sidecar.answering.clear()
        sidecar.await_rounds(1)
        played = tool_json("swarm", server.link, "--clients", "1", "--seconds", "1")
        self.assertEqual((played["joined"], played["dropped"]), (1, 0))
        self.assertEqual(server.stop(), 0)

    def test_a_bad_port_for_the_sidecar_is_an_error(self) -> None:
        done = run("env", "AGONES_SDK_HTTP_PORT=http", built("raywire-server"), "--agones",
                   check=False)
        self.assertEqual(done.returncode, 1)
        self.assertIn("AGONES_SDK_HTTP_PORT must be", done.stderr)

    def test_the_images_files_are_all_that_a_server_needs(self) -> None:
        root = self.scratch()
        gather = Path(__file__).parents[2] / "packaging/container/gather"
        run(str(gather), os.path.dirname(os.environ["RAYWIRE_BIN"]), str(root))
        (root / "proc").mkdir()
        server = Program(self, ["unshare", "--mount", "sh", "-ec",
                                'mount --rbind /proc "$0/proc"; exec chroot "$0" "$@"', str(root),
                                "/usr/bin/raywire-server", "--map", "city"],
                         XDG_STATE_HOME="/state")
        self.assertEqual(tool_json("query", server.prints(r"raywire://\S+"))["map"], "city")
        self.assertTrue((root / "state/raywire/identity.key").exists())
