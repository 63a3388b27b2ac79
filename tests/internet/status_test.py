"""Valve's queries, as Debian's qstat reads them."""

from xml.etree import ElementTree

from programs import Case, Server, run


class StatusTools(Case):
    def test_qstat_shows_the_server_its_players_and_its_rules(self) -> None:
        server = Server(self, "--name", "Friday <night>", "--bots", "2", "--max-players", "12",
                        "--mode", "explore", "--frag-limit", "7")
        self.visitor(server.link)
        server.logs("swarm-1 joined")
        for flags in ("", "-P", "-P -R"):
            found = ElementTree.fromstring(
                run("quakestat", "-xml", *flags.split(), "-a2s", "127.0.0.1:27650").stdout)
            self.assertEqual(
                [found.findtext(f"server/{key}") for key in ("name", "map", "numplayers",
                                                             "maxplayers")],
                ["Friday <night>", "duel", "3", "12"])
        names = [name.text for name in found.findall(".//player/name")]
        self.assertEqual(len(names), 3)
        self.assertIn("swarm-1", names)
        rules = {rule.get("name"): rule.text for rule in found.findall(".//rule")}
        self.assertEqual((rules["mode"], rules["frag_limit"]), ("explore", "7"))
