"""Hushpick beside its peers, on the same sets in one run. Prints Markdown tables.

Usage: scale.py FOLDER-OF-RELEASE-BINARIES [peers | sweep | probes | cases | browser]...
"""

import math
import sys
import tempfile
from functools import cache
from pathlib import Path

import apart
from link import BITS_PER_SECOND, ROUND_TRIP
from measure import Figures, against, median, once, print_table, seconds, size
from workload import Files, Workload

HERE = Path(__file__).parent
BINARIES = Path(sys.argv[1]).resolve()
REPEATS = 5
FIELDS = {"sweep": [], "sequential": [], "packed": [str(2**31 - 1)]}
PROBES = ["sequential", "packed"]
MAIN = Workload("The workload")
TENFOLD = Workload("K = 10⁷", items=10**7)
CASES = [
    TENFOLD,
    Workload("One score", scores=1),
    Workload("A thousand scores", scores=1000),
    Workload("All scores distinct", scores=None),
    Workload("P₁ = 100, P₂ = 1,000", client=100, server=1000),
]
SCRATCH = tempfile.TemporaryDirectory()


@cache
def files(load: Workload) -> Files:
    print(f"Writing: {load.label}", file=sys.stderr)
    return Files(load, Path(tempfile.mkdtemp(dir=SCRATCH.name)))


@cache
def spu(load: Workload, *link: str) -> dict[str, Figures]:
    figures = once([sys.executable, "-B", HERE / "peer_spu.py", files(load).folder, *link])
    return {name: peer for name, peer in figures.items() if isinstance(peer, dict)}


@cache
def openmined(load: Workload) -> Figures:
    lists = [files(load).path("client.txt"), files(load).path("server.txt")]
    return once([sys.executable, HERE / "peer_openmined.py", *lists])


def worked_out(peer: Figures) -> float:
    """The least that OpenMined could take over the link: its work, or else its bytes."""
    return float(max(peer["seconds"], ROUND_TRIP + 8 * peer["down"] / BITS_PER_SECOND))


def best_peer(load: Workload, linked: bool = False) -> Figures:
    # A peer sees only the two sets, which depend on nothing but their sizes.
    if (load.client, load.server) == (MAIN.client, MAIN.server):
        load = MAIN
    own = openmined(load)
    peers = list(spu(load, *["link"] * linked).values())
    peers.append(own | {"seconds": worked_out(own)} if linked else own)
    if len({frozenset(peer["common"]) for peer in peers}) > 1:
        sys.exit("the peers disagree")
    return min(peers, key=lambda peer: peer["seconds"])


def checked(load: Workload, figures: Figures) -> Figures:
    files(load).check(figures["solution"], best_peer(load)["common"])
    return figures


def run_once(load: Workload, method: str) -> Figures:
    flags = ["--json", "--databases=3", f"--method={method}"]
    flags += [f"--field={order}" for order in FIELDS[method]]
    command: list[str | Path] = [BINARIES / "hushpick", "run", files(load).path("table.csv")]
    return checked(load, once([*command, *flags]))


@cache
def run(load: Workload, method: str, repeats: int = REPEATS) -> Figures:
    return median(lambda: run_once(load, method), repeats)


def growth() -> Figures:
    """Both sizes back to back, since a shared machine's speed drifts."""
    small = median(lambda: run_once(MAIN, "sweep"), REPEATS)
    large = run_once(TENFOLD, "sweep")
    return {key: large[key] / small[key] for key in ["wall", "peak"]}


@cache
def alone(method: str) -> Figures:
    table, program = files(MAIN).path("table.csv"), BINARIES / "examples/time_protocol"
    return median(lambda: once([program, table, method, *FIELDS[method]]), REPEATS)


def ask(load: Workload, repeats: int, ssh: bool = False) -> Figures:
    return checked(
        load, median(lambda: apart.ask(BINARIES / "hushpick", files(load), ssh), repeats)
    )


def peers_table() -> None:
    def row(name: str, near: Figures, far: str, sent: Figures) -> list[str]:
        return [name, seconds(near["seconds"]), far, size(sent["up"]), size(sent["down"])]

    rows, own = [], openmined(MAIN)
    for name, far in spu(MAIN, "link").items():
        rows.append(row(f"SecretFlow {name}", spu(MAIN)[name], seconds(far["seconds"]), far))
    rows.append(row("OpenMined", own, f"at least {seconds(worked_out(own))}", own))
    print_table(["Peer", "No network", "Over the link", "Up", "Down"], rows)


def sweep_table() -> None:
    near, far = best_peer(MAIN)["seconds"], best_peer(MAIN, linked=True)["seconds"]
    protocol, whole = alone("sweep")["protocol"], run(MAIN, "sweep")
    tcp, ssh = ask(MAIN, REPEATS), ask(MAIN, REPEATS, ssh=True)
    peaks = [whole["peak"], tcp["deal_peak"], tcp["peak"]]
    tenfold = [f"{ratio:.3g}×" for ratio in median(growth, REPEATS).values()]
    rows = [
        ["Protocol alone, with ranking and dealing", against(protocol, near / protocol), "30×"],
        ["`run`, from CSV", against(whole["wall"], near / whole["wall"]), "3×"],
        ["`ask` over the link, from CSV", against(tcp["wall"], far / tcp["wall"]), "5×"],
        ["The same through SSH, logins included", against(ssh["wall"], far / ssh["wall"]), ""],
        ["`deal`, from CSV", seconds(tcp["deal"]), ""],
        ["Bytes between client and databases, both ways", size(tcp["bytes"]), "80 kB"],
        ["The same with SSH's own", size(ssh["bytes"]), ""],
        ["Each of the three replicas", size(tcp["replica"]), ""],
        ["Peak memory of `run`, `deal`, `ask`", ", ".join(map(size, peaks)), "150 MB"],
        ["Time and memory of `run` at ten times the items", ", ".join(tenfold), "12×"],
    ]
    print_table(["`sweep`", "Measured (speed ÷ the best peer's)", "Target"], rows)


def print_columns(columns: dict[str, dict[str, str]]) -> None:
    rows = next(iter(columns.values()))
    head = ["", *(f"`{method}`" for method in columns)]
    print_table(head, ([row, *(one[row] for one in columns.values())] for row in rows))


def probes_table() -> None:
    def column(method: str) -> dict[str, str]:
        peer, whole = best_peer(MAIN)["seconds"], run(MAIN, method)
        protocol, floor = alone(method)["protocol"], alone(method)["floor"]
        symbol = math.ceil(math.log2(whole["field"])) / 8
        return {
            "Protocol alone (speed ÷ the best peer's)": against(protocol, peer / protocol),
            "`run`, from CSV (the same)": against(whole["wall"], peer / whole["wall"]),
            "Randomness alone (protocol ÷ this floor)": against(floor, protocol / floor),
            "Queries, D": f"{whole['download']:,}",
            "Bytes up, worked out from D": size(whole["upload"] * symbol),
            "Those bytes over the link": seconds(8 * whole["upload"] * symbol / BITS_PER_SECOND),
        }

    print_columns({method: column(method) for method in PROBES})


def cases_table() -> None:
    def row(load: Workload) -> list[str]:
        near = [best_peer(load)["seconds"], *(run(load, method, 1)["wall"] for method in FIELDS)]
        asked = ask(load, 1)
        times = map(seconds, [*near, best_peer(load, linked=True)["seconds"], asked["wall"]])
        return [load.label, *times, f"{asked['rounds']:,}", size(asked["bytes"])]

    methods = [f"`{method}`" for method in FIELDS]
    head = ["", "Best peer", *methods, "Link: best peer", "Link: `sweep`", "Rounds", "Bytes"]
    print_table(head, map(row, CASES))


def browser_table() -> None:
    def column(method: str) -> dict[str, str]:
        table, script = files(MAIN).path("table.csv"), HERE / "large-run.js"
        page = median(lambda: once(["node", script, table, method, *FIELDS[method]]), 3)
        checked(MAIN, page)
        native, whole = alone(method)["protocol"], run(MAIN, method)["wall"]
        return {
            "Protocol in Chromium (÷ native)": against(page["protocol"], page["protocol"] / native),
            "The same with a seed (÷ native)": against(page["seeded"], page["seeded"] / native),
            "Import and run (÷ the command)": against(page["whole"], page["whole"] / whole),
        }

    print_columns({method: column(method) for method in PROBES})


TABLES = {
    "peers": peers_table,
    "sweep": sweep_table,
    "probes": probes_table,
    "cases": cases_table,
    "browser": browser_table,
}

if __name__ == "__main__":
    with SCRATCH:
        for name in sys.argv[2:] or TABLES:
            TABLES[name]()
