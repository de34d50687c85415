"""One run of Hushpick or of a peer on a workload. Hushpick's result is checked against a peer's."""

import sys
import tempfile
from functools import cache
from pathlib import Path

import apart
from link import BITS_PER_SECOND, ROUND_TRIP
from measure import Figures, once
from workload import Files, Workload

HERE = Path(__file__).parent
BINARIES = Path(sys.argv[1]).resolve()
FIELDS = {"sealed": [], "sweep": [], "sequential": [], "packed": [str(2**31 - 1)]}
MAIN = Workload("Ten scores")
SCRATCH = tempfile.TemporaryDirectory()


@cache
def files(load: Workload) -> Files:
    print(f"Writing: {load.label}", file=sys.stderr)
    return Files(load, Path(tempfile.mkdtemp(dir=SCRATCH.name)))


def for_peers(load: Workload) -> Workload:
    """A peer sees only the two sets, which depend on nothing but their sizes."""
    return MAIN if (load.client, load.server) == (MAIN.client, MAIN.server) else load


def secretflow(load: Workload, where: str, *protocols: str) -> dict[str, Figures]:
    script = HERE / "peer_spu.py"
    figures = once([sys.executable, "-B", script, files(load).folder, where, *protocols])
    return {name: peer for name, peer in figures.items() if isinstance(peer, dict)}


@cache
def every_secretflow(load: Workload, where: str) -> dict[str, Figures]:
    return secretflow(load, where)


@cache
def openmined(load: Workload) -> Figures:
    lists = [files(load).path("client.txt"), files(load).path("server.txt")]
    return once([sys.executable, HERE / "peer_openmined.py", *lists])


def worked_out(peer: Figures) -> float:
    """The least that OpenMined could take over the link: its work, or else its bytes."""
    return float(max(peer["seconds"], ROUND_TRIP + 8 * peer["down"] / BITS_PER_SECOND))


def best_peer(load: Workload, where: str = "memory") -> Figures:
    own = openmined(for_peers(load))
    peers = list(every_secretflow(for_peers(load), where).values())
    peers.append(own | {"seconds": worked_out(own)} if where == "link" else own)
    if len({frozenset(peer["common"]) for peer in peers}) > 1:
        sys.exit("the peers disagree")
    return min(peers, key=lambda peer: peer["seconds"])


@cache
def common(load: Workload) -> list[str]:
    return list(secretflow(load, "memory", "KKRT")["KKRT"]["common"])


def checked(load: Workload, figures: Figures) -> Figures:
    files(load).check(figures["solution"], common(for_peers(load)))
    return figures


def run(load: Workload, method: str) -> Figures:
    flags = ["--json", "--databases=3", f"--method={method}"]
    flags += [f"--field={order}" for order in FIELDS[method]]
    command: list[str | Path] = [BINARIES / "hushpick", "run", files(load).path("table.csv")]
    return checked(load, once([*command, *flags]))


def alone(method: str) -> Figures:
    table, program = files(MAIN).path("table.csv"), BINARIES / "examples/time_protocol"
    return once([program, table, method, *FIELDS[method]])


def ask(load: Workload, method: str, ssh: bool = False) -> Figures:
    return checked(load, apart.ask(BINARIES / "hushpick", files(load), method, ssh))
