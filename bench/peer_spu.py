"""Times SecretFlow's PSI on a folder's client.csv and server.csv. Prints JSON.

Usage: peer_spu.py FOLDER (memory | link) [PROTOCOL]...

Importing the package and connecting the parties are not timed. Only the client learns the result.
"""

import json
import multiprocessing
import os
import re
import statistics
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from multiprocessing.queues import Queue
from multiprocessing.synchronize import Barrier
from pathlib import Path
from typing import Any

from spu import libspu, psi  # type: ignore[import-not-found]

from link import HOST, Link, free_port

PARTIES = ["client", "server"]
PROTOCOLS = {
    "KKRT": ("PROTOCOL_KKRT", False),
    "RR22": ("PROTOCOL_RR22", False),
    "RR22, low traffic": ("PROTOCOL_RR22", True),
}
CHOSEN = sys.argv[3:] or list(PROTOCOLS)
REPEATS = 3


def describe(ports: list[int]) -> Any:
    description = libspu.link.Desc()
    for party, port in zip(PARTIES, ports, strict=True):
        description.add_party(party, f"{HOST}:{port}")
    return description


def play(folder: Path, protocol: str, context: Any) -> float:
    party, (kind, frugal) = PARTIES[context.rank], PROTOCOLS[protocol]
    config = psi.PsiExecuteConfig(
        protocol_conf=psi.PsiProtocolConfig(
            protocol=psi.parse_protocol(kind),
            receiver_rank=0,
            rr22_params=psi.Rr22Rarams(low_comm_mode=frugal),
        ),
        input_params=psi.InputParams(
            path=str(folder / f"{party}.csv"), selected_keys=["item"], keys_unique=True
        ),
        output_params=psi.OutputParams(
            path=str(folder / f"{party}-out.csv"), disable_alignment=True
        ),
    )
    start = time.perf_counter()
    psi.psi_execute(config, context)
    return time.perf_counter() - start


def found(folder: Path) -> list[str]:
    """Takes the client's result away, so that it cannot pass for the next run's."""
    output = folder / "client-out.csv"
    common = output.read_text().replace('"', "").split()[1:]
    output.unlink()
    return common


def in_memory(folder: Path) -> dict[str, Any]:
    description, figures = describe([0, 0]), {}
    with ThreadPoolExecutor(2) as pool:
        contexts = list(pool.map(libspu.link.create_mem, [description] * 2, range(2)))
        for name in CHOSEN:
            times = [
                list(pool.map(play, [folder] * 2, [name] * 2, contexts)) for _ in range(REPEATS)
            ]
            seconds = statistics.median(client for client, _ in times)
            figures[name] = {"seconds": seconds, "common": found(folder)}
    return figures


def remote(folder: Path, rank: int, ports: list[int], turn: Barrier, out: "Queue[float]") -> None:
    context = libspu.link.create_brpc(describe(ports), rank)
    for name in CHOSEN:
        for _ in range(REPEATS):
            turn.wait()
            seconds = play(folder, name, context)
            if rank == 0:
                out.put(seconds)
            turn.wait()
    context.stop_link()


def over_link(folder: Path) -> dict[str, Any]:
    processes, figures = multiprocessing.get_context("spawn"), {}
    client, server = free_port(), free_port()
    turn, times = processes.Barrier(3, timeout=120), processes.Queue()
    with Link() as link:
        routes = [[client, link.route(server)], [link.route(client, to_client=True), server]]
        parties = [
            processes.Process(target=remote, args=(folder, rank, ports, turn, times), daemon=True)
            for rank, ports in enumerate(routes)
        ]
        for party in parties:
            party.start()
        for name in CHOSEN:
            up, down = link.up.carried, link.down.carried
            # Each run begins and ends at the barrier.
            for _ in range(2 * REPEATS):
                turn.wait()
            figures[name] = {
                "seconds": statistics.median(times.get() for _ in range(REPEATS)),
                "up": (link.up.carried - up) // REPEATS,
                "down": (link.down.carried - down) // REPEATS,
                "common": found(folder),
            }
        for party in parties:
            party.join()
    return figures


def main() -> None:
    # It needs absolute paths, leaves trace files behind, and logs to standard output.
    folder = Path(sys.argv[1]).resolve()
    out, log = os.fdopen(os.dup(1), "w"), (folder / "spu.log").open("w")
    os.dup2(log.fileno(), 1)
    figures = (over_link if sys.argv[2] == "link" else in_memory)(folder)
    for trace in re.findall(r"written to (\S+\.trace)", (folder / "spu.log").read_text()):
        Path(trace).unlink(missing_ok=True)
    print(json.dumps(figures), file=out, flush=True)


if __name__ == "__main__":
    main()
