"""A slow link on loopback: a relay that delays, paces and counts what it carries.

All its connections share one rate each way, as they would share the client's line. Connecting
costs one round trip. It has no loss and no slow start, which flatters whoever sends more.
"""

import socket
import threading
import time
from contextlib import suppress
from queue import SimpleQueue
from typing import Self

HOST = "127.0.0.1"
BITS_PER_SECOND = 20e6
ROUND_TRIP = 0.040
PACKET_BYTES = 4096


def free_port() -> int:
    with socket.create_server((HOST, 0)) as probe:
        return int(probe.getsockname()[1])


def await_port(port: int) -> None:
    for _ in range(200):
        with suppress(OSError), socket.create_connection((HOST, port)):
            return
        time.sleep(0.05)
    raise SystemExit(f"nothing listens on port {port}")


class Direction:
    def __init__(self) -> None:
        self.carried = 0
        self.free_at = 0.0
        self.lock = threading.Lock()

    def arrival(self, count: int) -> float:
        """When this many bytes, sent now, reach the other end."""
        with self.lock:
            self.carried += count
            self.free_at = max(self.free_at, time.monotonic()) + 8 * count / BITS_PER_SECOND
            return self.free_at + ROUND_TRIP / 2

    def carry(self, source: socket.socket, target: socket.socket) -> None:
        under_way: SimpleQueue[tuple[float, bytes]] = SimpleQueue()
        threading.Thread(target=deliver, args=(under_way, target), daemon=True).start()
        with suppress(OSError):
            while packet := source.recv(PACKET_BYTES):
                under_way.put((self.arrival(len(packet)), packet))
        under_way.put((self.arrival(0), b""))


def deliver(under_way: SimpleQueue[tuple[float, bytes]], target: socket.socket) -> None:
    with suppress(OSError):
        while True:
            arrival, packet = under_way.get()
            if (wait := arrival - time.monotonic()) > 0:
                time.sleep(wait)
            if not packet:
                return target.shutdown(socket.SHUT_WR)
            target.sendall(packet)


class Link:
    def __init__(self) -> None:
        self.up, self.down = Direction(), Direction()
        self.listeners: list[socket.socket] = []

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        for listener in self.listeners:
            with suppress(OSError):
                listener.shutdown(socket.SHUT_RDWR)
            listener.close()

    def route(self, port: int, to_client: bool = False) -> int:
        """A port that leads to `port` over the link."""
        listener = socket.create_server((HOST, 0))
        self.listeners.append(listener)
        ways = (self.down, self.up) if to_client else (self.up, self.down)

        def accept() -> None:
            with suppress(OSError):
                while True:
                    arguments = (listener.accept()[0], port, *ways)
                    threading.Thread(target=connect, args=arguments, daemon=True).start()

        threading.Thread(target=accept, daemon=True).start()
        return int(listener.getsockname()[1])


def connect(near: socket.socket, port: int, out: Direction, back: Direction) -> None:
    # The far end hears of a connection half a round trip after the near end may write.
    time.sleep(ROUND_TRIP)
    try:
        far = socket.create_connection((HOST, port))
    except OSError:
        return near.close()
    for end in (near, far):
        end.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    threading.Thread(target=out.carry, args=(near, far), daemon=True).start()
    time.sleep(ROUND_TRIP / 2)
    back.carry(far, near)
