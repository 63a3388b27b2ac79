"""A master server, written from the DarkPlaces master protocol's specification."""

import ipaddress
import secrets
import socketserver
import threading

from programs import Case

MARK = b"\xff" * 4
LONGEST_PACKET = 1400
Address = tuple[str, int]


class Master(socketserver.UDPServer):
    def __init__(self, test: Case, host: str = "127.0.0.1") -> None:
        super().__init__((host, 0), socketserver.BaseRequestHandler)
        self.address = f"{host}:{self.socket.getsockname()[1]}"
        self.challenges: dict[Address, str] = {}
        self.servers: dict[Address, dict[str, str]] = {}
        threading.Thread(target=self.serve_forever, args=[0.05]).start()
        test.addCleanup(self.server_close)
        test.addCleanup(self.shutdown)

    def add_unchecked(self, address: Address) -> None:
        self.servers[address] = {"gamename": "Raywire", "protocol": "1", "clients": "1",
                                 "sv_maxclients": "2"}

    def finish_request(self, request: object, client_address: object) -> None:
        assert isinstance(request, tuple) and isinstance(client_address, tuple)
        sender = (client_address[0], client_address[1])
        message = request[0].removeprefix(MARK).decode()
        if message == "heartbeat DarkPlaces\n":
            self.challenges[sender] = secrets.token_urlsafe(8)
            self.socket.sendto(MARK + f"getinfo {self.challenges[sender]}".encode(), sender)
        elif message.startswith("infoResponse\n\\"):
            words = message.split("\\")[1:]
            info = dict(zip(words[::2], words[1::2], strict=True))
            if info["challenge"] == self.challenges.pop(sender) and int(info["sv_maxclients"]) > 0:
                self.servers[sender] = info
        elif message.startswith("getserversExt "):
            self.send_list(sender, *message.split()[1:])

    def send_list(self, to: Address, game: str, protocol: str, *options: str) -> None:
        packets = [header := MARK + b"getserversExtResponse"]
        entries = [
            b"\\" + ipaddress.IPv4Address(host).packed + port.to_bytes(2, "big")
            for (host, port), info in list(self.servers.items())
            if (info["gamename"], info["protocol"]) == (game, protocol)
            and (info["clients"] != "0" or "empty" in options)
            and (info["clients"] != info["sv_maxclients"] or "full" in options)
        ]
        for entry in [*entries, b"\\EOT\0\0\0"]:
            if len(packets[-1]) + len(entry) > LONGEST_PACKET:
                packets.append(header)
            packets[-1] += entry
        for packet in packets:
            self.socket.sendto(packet, to)
