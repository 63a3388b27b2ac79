"""--master and `raywire-tool list`."""

import socket

from programs import Case, Server, built, eventually, run, tool_json
from stand_in_master import Master


class Lists(Case):
    def test_servers_are_listed_by_each_master_and_once_in_the_list(self) -> None:
        one, other = Master(self), Master(self)
        empty = Server(self, "--port", "0", "--master", one.address, "--master", other.address,
                       "--name", 'Zoë "\\\x1b[2J')
        full = Server(self, "--port", "0", "--master", other.address, "--bots", "2",
                      "--max-players", "2")
        eventually(lambda: (len(one.servers), len(other.servers)) == (1, 2))

        listed = tool_json("list", "--master", one.address, "--master", other.address)
        by_address = {server.pop("address"): server for server in listed}
        self.assertEqual(len(listed), 2)
        self.assertEqual(len(by_address[f"127.0.0.1:{full.port}"]["scores"]), 2)
        self.assertEqual(by_address[f"127.0.0.1:{empty.port}"] | {"ping_ms": 0},
                         tool_json("query", empty.link) | {"ping_ms": 0})
        table = run(built("raywire-tool"), "list", "--master", one.address).stdout
        self.assertRegex(table, r'\n127\S+ +\d+ +0/16 +0 +deathmatch +duel +Zoë "\\\[2J\n')

    def test_a_long_list_aimed_at_one_victim_sends_it_little(self) -> None:
        master = Master(self)
        victims = [self.enterContext(socket.socket(type=socket.SOCK_DGRAM)) for _ in range(500)]
        for victim in victims:
            victim.bind(("127.0.0.2", 0))
            victim.setblocking(False)
            master.add_unchecked(victim.getsockname())
        server = Server(self, "--port", "0", "--master", master.address)
        server.logs("announced to the master")

        done = run(built("raywire-tool"), "list", "--master", master.address)
        self.assertIn(f"127.0.0.1:{server.port}", done.stdout)  # In the third packet.
        self.assertIn("468 were not asked", done.stderr)
        received = 0
        for victim in victims:
            try:
                while victim.recv(2000):
                    received += 1
            except BlockingIOError:
                continue
        self.assertEqual(received, 32)

    def test_an_empty_list_is_no_failure_but_a_silent_master_is(self) -> None:
        self.assertEqual(tool_json("list", "--master", Master(self).address), [])
        silent = run(built("raywire-tool"), "list", "--master", "127.0.0.1", check=False)
        self.assertEqual((silent.returncode, silent.stdout), (1, ""))
        self.assertIn("the master 127.0.0.1:27950 does not answer", silent.stderr)
        self.assertEqual(run(built("raywire-tool"), "list", check=False).returncode, 2)
