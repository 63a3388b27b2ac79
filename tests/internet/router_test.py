"""--open-port, against the real miniupnpd."""

import sys
import time

from home_network import PUBLIC, HomeNetwork
from programs import LINK, Case, Program, Server, eventually, run, tool_json

OUTSIDE_LINK = rf"raywire://{PUBLIC}\.2:\d+#\w{{26}}"

# Unlike miniupnpd, most routers tell an address that is not public. This is RFC 6886's answer.
TELLS_ITS_ADDRESS = """
import socket, sys
router = socket.socket(type=socket.SOCK_DGRAM)
router.bind(("", 5351))
while True:
    router.sendto(bytes([0, 128, 0, 0, 0, 0, 0, 0]) + socket.inet_aton(sys.argv[1]),
                  router.recvfrom(16)[1])
"""


class OpeningThePort(Case):
    def check_whole_life(self, protocol: str) -> None:
        home = HomeNetwork(self)
        home.start_miniupnpd(upnp=protocol == "UPnP", nat_pmp=protocol == "NAT-PMP")
        server = Server(self, "--open-port", "--port-lease", "4")
        self.assertIn("//192.168.7.2:27650#", server.link)
        server.logs(f"the port is open at {PUBLIC}.2:27650, by {protocol}")
        time.sleep(6)  # Past the first lease.
        self.assertEqual(home.visit_from_afar(server.prints(OUTSIDE_LINK)), "")
        self.assertEqual(home.forwarded_ports(), [27650])
        self.assertEqual(server.stop(), 0)
        self.assertEqual(home.forwarded_ports(), [])

    def test_upnp_opens_renews_and_gives_back(self) -> None:
        self.check_whole_life("UPnP")

    def test_nat_pmp_opens_renews_and_gives_back(self) -> None:
        self.check_whole_life("NAT-PMP")

    def test_a_port_that_a_housemate_has_gives_way_to_another(self) -> None:
        home = HomeNetwork(self)
        home.start_miniupnpd(nat_pmp=False)
        run("ip", "address", "add", "192.168.7.3/24", "dev", "eth0")
        # The router lets a machine map only its own address, so the housemate goes first.
        run("ip", "route", "replace", "192.168.7.1", "dev", "eth0", "src", "192.168.7.3")
        Server(self, "--open-port", "--bind", "192.168.7.3").logs("is open at .*:27650")
        run("ip", "route", "delete", "192.168.7.1")
        server = Server(self, "--open-port", "--bind", "192.168.7.2")
        server.logs("is open at .*:27651")
        self.assertEqual(home.visit_from_afar(server.prints(OUTSIDE_LINK)), "")

    def test_a_refusal_names_the_port_to_forward(self) -> None:
        home = HomeNetwork(self)
        home.start_miniupnpd(rule="deny")
        server = Server(self, "--open-port")
        server.logs("the router refused .*forward UDP port 27650 to 192.168.7.2")
        self.assertEqual(home.forwarded_ports(), [])

    def test_behind_a_carriers_nat_the_ipv6_link_is_given(self) -> None:
        HomeNetwork(self, wan="100.64.0").start_miniupnpd()
        run("ip", "address", "add", "2001:db8::2/64", "dev", "eth0", "nodad")
        server = Server(self, "--open-port")
        server.logs("behind a carrier's NAT.*use IPv6 or a rented machine")
        link = server.prints(r"raywire://\[2001:db8::2\]:27650#\w+")
        self.assertEqual(tool_json("query", link)["map"], "duel")

    def test_a_router_that_tells_a_carriers_address_gives_no_link(self) -> None:
        home = HomeNetwork(self)
        Program(self, [*home.router.enter, sys.executable, "-c", TELLS_ITS_ADDRESS, "100.70.1.2"])
        server = Server(self, "--open-port")
        server.logs("the address 100.70.1.2 is behind a carrier's NAT, so no port can be opened")
        self.assertEqual(server.output().count("raywire://"), 1)

    def test_a_machine_with_no_router_is_told_what_its_own_address_means(self) -> None:
        Server(self, "--open-port", "--port", "0").logs("there is no router to ask")
        HomeNetwork(self)
        run("ip", "route", "delete", "default")
        run("ip", "address", "add", "203.0.113.7/24", "dev", "eth0")
        server = Server(self, "--open-port")
        server.logs("it is open at 203.0.113.7:27650")
        server.prints("raywire://203.0.113.7:27650#")

    def test_a_silent_router_holds_nothing_up_and_is_asked_again(self) -> None:
        home = HomeNetwork(self)
        server = Server(self, "--open-port", "--port-lease", "2")
        self.assertEqual(tool_json("query", server.link)["map"], "duel")
        server.logs("the router did not answer.*forward UDP port 27650")
        home.start_miniupnpd()
        server.logs("the port is open")

    def test_unless_asked_a_server_sends_nothing(self) -> None:
        home = HomeNetwork(self)
        home.start_miniupnpd()
        home.router.run(
            "nft add chain inet filter seen '{ type filter hook prerouting priority 0; }'",
            "nft add rule inet filter seen ip saddr 192.168.7.2 counter")
        server = Server(self, "--public-address", "Game.example.org")
        self.assertRegex(server.output(), f"^listening on \\S+\n{LINK}\n$")
        self.assertIn("//game.example.org:27650#", server.link)
        time.sleep(1)
        self.assertIn("packets 0 ", home.router.run("nft list chain inet filter seen"))
        self.assertIn("no answer", home.visit_from_afar(f"{PUBLIC}.2"))

        Server(self, "--open-port", "--port", "0")
        eventually(lambda: "packets 0 " not in home.router.run("nft list chain inet filter seen"))
