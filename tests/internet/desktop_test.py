"""The real game, by its menu and by clicked links."""

import os
import shutil
import signal
from pathlib import Path

from home_network import PUBLIC, HomeNetwork
from programs import Case, Program, Server, built, run
from stand_in_master import Master


class Desktop(Case):
    def menu_test(self, name: str, **environment: str) -> Program:
        """One of tests/app/online_test.cpp."""
        return Program(self, [built("test_app"), name], **environment)

    def test_a_game_hosted_for_the_internet_is_joined_by_the_copied_link(self) -> None:
        home = HomeNetwork(self)
        home.start_miniupnpd()
        host = self.menu_test("a host copies the link*")
        display = host.prints(r"(?<=copied on ):\d+")
        link = run("xclip", "-display", display, "-out", "-selection", "clipboard").stdout
        self.assertRegex(link, rf"^raywire://{PUBLIC}\.2:27650#[a-z2-7]{{26}}$")
        self.assertEqual(home.visit_from_afar(link), "")
        self.assertEqual(host.process.wait(60), 0, host.output())
        self.assertEqual(home.forwarded_ports(), [])

    def test_the_browser_joins_every_source_in_one_table(self) -> None:
        master = Master(self)
        Server(self, "--name", "Near")
        far = Server(self, "--name", "Far", "--port", "0")
        for i in range(2000):  # One server answers at all of loopback's addresses.
            master.add_unchecked((f"127.{1 + i // 200}.{i % 200}.1", far.port))
        browser = self.menu_test("the browser*", RAYWIRE_TEST_MASTER=master.address)
        self.assertEqual(browser.process.wait(200), 0, browser.output())
        print(browser.prints("a frame of the page.*"))

    def test_a_clicked_link_joins(self) -> None:
        server = Server(self)
        run(built("raywire"), "--register-links")
        clicked = Program(self, ["setsid", "xdg-open", server.link])
        self.addCleanup(os.killpg, clicked.process.pid, signal.SIGTERM)
        server.logs("Player joined")
        clicked.logs("joined Raywire server at raywire://")

    def test_an_installed_game_is_found_for_links(self) -> None:
        prefix = self.scratch()
        run("cmake", "--install", os.path.dirname(os.environ["RAYWIRE_BIN"]), "--prefix",
            str(prefix))
        server = Server(self)
        clicked = Program(self, ["setsid", "xdg-open", server.link],
                          XDG_CONFIG_HOME=str(prefix), XDG_DATA_HOME=str(prefix / "share"),
                          PATH=f"{prefix}/bin:{os.environ['PATH']}")
        self.addCleanup(os.killpg, clicked.process.pid, signal.SIGTERM)
        server.logs("Player joined")

    def test_what_follows_a_link_is_never_a_flag(self) -> None:
        file = self.scratch() / "planted"
        done = run("env", "-u", "DISPLAY", built("raywire"), "--", "raywire://localhost",
                   "--record", str(file), check=False)
        self.assertEqual((done.returncode, file.exists()), (2, False))

    def test_a_link_with_another_key_is_refused(self) -> None:
        server = Server(self)
        done = run(built("raywire"), "raywire://localhost#" + "a" * 26, "-s", "320x240",
                   "--screenshot", str(self.scratch() / "a.png"), check=False)
        self.assertEqual(done.returncode, 1)
        self.assertIn("another key than the link names", done.stderr)
        self.assertNotIn("joined", server.log())

    def test_the_handler_quotes_a_path_as_desktop_entries_do(self) -> None:
        folder = self.scratch() / 'my "$games" 100%'
        folder.mkdir()
        run(shutil.copy(built("raywire"), folder), "--register-links")
        entry = Path(os.environ["XDG_DATA_HOME"]) / "applications/raywire-link.desktop"
        self.assertIn(rf'Exec="{folder.parent}/my \\"\\$games\\" 100%%/raywire" -- %u',
                      entry.read_text())
