"""A home behind the real miniupnpd, and a machine on the far side. The test is at home.

    home 192.168.7.2 --- 192.168.7.1 router WAN.2 --- WAN.1 far
"""

import os
import re

from programs import Case, Program, built, eventually, run

# miniupnpd refuses the ranges that are meant for examples. No packet leaves these namespaces.
PUBLIC = "45.0.0"

FIREWALL = """
table inet filter {
    chain miniupnpd {
    }
    chain prerouting_miniupnpd {
    }
    chain postrouting_miniupnpd {
    }
    chain prerouting {
        type nat hook prerouting priority -100; jump prerouting_miniupnpd
    }
    chain postrouting {
        type nat hook postrouting priority 100; jump postrouting_miniupnpd
        oifname wan masquerade
    }
}
"""


class Machine:
    def __init__(self, test: Case) -> None:
        self.pid = str(Program(test, ["unshare", "--net", "sleep", "900"]).process.pid)
        own = os.readlink("/proc/self/ns/net")
        eventually(lambda: os.readlink(f"/proc/{self.pid}/ns/net") != own)
        self.enter = ["nsenter", "--net", "--target", self.pid]
        self.run("ip link set lo up")

    def run(self, *commands: str) -> str:
        return run(*self.enter, "sh", "-ec", "\n".join(commands)).stdout


class HomeNetwork:
    def __init__(self, test: Case, wan: str = PUBLIC) -> None:
        self.test = test
        self.router = Machine(test)
        self.far = Machine(test)
        self.router.run(f"ip link add name wan type veth peer name eth0 netns {self.far.pid}",
                        f"ip link add name lan type veth peer name eth0 netns {os.getpid()}",
                        f"ip address add {wan}.2/24 dev wan", "ip link set wan up",
                        "ip address add 192.168.7.1/24 dev lan", "ip link set lan up",
                        "echo 1 >/proc/sys/net/ipv4/ip_forward", f"echo '{FIREWALL}' | nft -f -")
        test.addCleanup(run, "ip", "link", "delete", "eth0")
        self.far.run(f"ip address add {wan}.1/24 dev eth0", "ip link set eth0 up")
        run("sh", "-ec", "ip address add 192.168.7.2/24 dev eth0; ip link set eth0 up\n"
            "ip route add default via 192.168.7.1")

    def start_miniupnpd(self, upnp: bool = True, nat_pmp: bool = True,
                        rule: str = "allow") -> Program:
        folder = self.test.scratch()
        (folder / "config").write_text(
            "ext_ifname=wan\nlistening_ip=lan\nsecure_mode=yes\n"
            "uuid=00000000-0000-0000-0000-000000000001\n"
            f"enable_upnp={'yes' if upnp else 'no'}\nenable_natpmp={'yes' if nat_pmp else 'no'}\n"
            f"{rule} 1024-65535 192.168.7.0/24 1024-65535\n")
        daemon = Program(self.test, [*self.router.enter, "miniupnpd", "-d", "-4",
                                     "-f", str(folder / "config"), "-P", str(folder / "pid")])
        daemon.logs("Listening for NAT-PMP" if nat_pmp else "HTTP listening")
        return daemon

    def forwarded_ports(self) -> list[int]:
        rules = self.router.run("nft list chain inet filter prerouting_miniupnpd")
        return sorted(int(port) for port in re.findall(r"dport (\d+) dnat", rules))

    def visit_from_afar(self, link: str) -> str:
        """What went wrong for a player who came by `link`; nothing if they played."""
        return run(*self.far.enter, built("raywire-tool"), "swarm", link, "--clients", "1",
                   "--seconds", "0.2", check=False).stderr
