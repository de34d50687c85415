"""Hushpick beside its peers, on the same sets in one run. Prints Markdown tables.

Usage: scale.py FOLDER-OF-RELEASE-BINARIES [TABLE]...
The tables are peers, sealed, sweep, ssh, probes, cases and browser. By default it prints them all.
"""

import math
import sys
from collections.abc import Callable
from functools import cache, partial

import trials
from link import BITS_PER_SECOND
from measure import Figures, against, median, once, print_table, seconds, size, spread, times
from trials import FIELDS, MAIN, best_peer, files
from workload import Workload

REPEATS = 5
PROBES = ["sequential", "packed"]
SPLITTING = ["sealed", "sweep"]
TENFOLD = Workload("K = 10⁷", items=10**7)
SCORINGS = [
    Workload("One score", scores=1),
    MAIN,
    Workload("A thousand scores", scores=1000),
    Workload("All scores distinct", scores=None),
]
SMALL_SETS = Workload("P₁ = 100, P₂ = 1,000", client=100, server=1000)


@cache
def run(method: str) -> Figures:
    return median(lambda: trials.run(MAIN, method), REPEATS)


@cache
def alone(method: str) -> Figures:
    return median(lambda: trials.alone(method), REPEATS)


def peers_table() -> None:
    def row(name: str, near: Figures, far: str, sent: Figures) -> list[str]:
        return [name, seconds(near["seconds"]), far, size(sent["up"]), size(sent["down"])]

    rows, own = [], trials.openmined(MAIN)
    for name, far in trials.every_secretflow(MAIN, "link").items():
        near = trials.every_secretflow(MAIN, "memory")[name]
        rows.append(row(f"SecretFlow {name}", near, seconds(far["seconds"]), far))
    rows.append(row("OpenMined", own, f"at least {seconds(trials.worked_out(own))}", own))
    print_table(["Peer", "No network", "Over the link", "Up", "Down"], rows)


def one_pass(method: str) -> dict[str, Figures]:
    """The peer and Hushpick back to back, since a shared machine's speed drifts."""
    return {
        "memory": trials.secretflow(MAIN, "memory", "KKRT")["KKRT"],
        "alone": trials.alone(method),
        "run": median(lambda: trials.run(MAIN, method), 3),
        "tenfold": trials.run(TENFOLD, method),
        "link": trials.secretflow(MAIN, "link", "KKRT")["KKRT"],
        **{load.label: trials.ask(load, method) for load in SCORINGS},
    }


def splitting_table(method: str) -> None:
    for load in [*SCORINGS, TENFOLD]:
        files(load)
    passes = [one_pass(method) for _ in range(REPEATS)]

    def figure(trial: str, key: str, show: Callable[[float], str]) -> str:
        return spread((one[trial][key] for one in passes), show)

    def timed(trial: str, key: str, peer: str) -> list[str]:
        ratios = (one[peer]["seconds"] / one[trial][key] for one in passes)
        return [figure(trial, key, seconds), spread(ratios, times)]

    def asked(label: str) -> list[str]:
        traffic = [figure(label, "rounds", "{:,}".format), figure(label, "bytes", size)]
        return [f"`ask` over the link: {label.lower()}", *timed(label, "wall", "link"), *traffic]

    def growth(key: str) -> str:
        return spread((one["tenfold"][key] / one["run"][key] for one in passes), times)

    def peak(key: str) -> str:
        return size(max(one[load.label][key] for one in passes for load in SCORINGS))

    rows = [
        ["The protocol alone", *timed("alone", "protocol", "memory"), "", ""],
        ["`run`, from CSV", *timed("run", "wall", "memory"), "", ""],
        *(asked(load.label) for load in SCORINGS),
    ]
    print_table([f"`{method}`", "Time", "Speed ÷ KKRT's", "Rounds", "Bytes both ways"], rows)
    rows = [
        ["Time of `deal`, from CSV", figure(MAIN.label, "deal", seconds)],
        ["Size of each replica", figure(MAIN.label, "replica", size)],
        ["Peak memory of `run`", figure("run", "peak", size)],
        ["Peak memory of `deal`, `ask` at any scoring", f"{peak('deal_peak')}, {peak('peak')}"],
        ["Time of `run` at ten times the items", growth("wall")],
        ["Memory of `run` at ten times the items", growth("peak")],
    ]
    print_table([f"`{method}`", "Measured"], rows)


def ssh_table() -> None:
    def row(method: str) -> list[str]:
        asked = [trials.ask(MAIN, method, ssh=True) for _ in range(REPEATS)]
        walls, peer = [one["wall"] for one in asked], best_peer(MAIN, "link")["seconds"]
        ratios = spread((peer / wall for wall in walls), times)
        return [f"`{method}`", spread(walls, seconds), ratios, size(asked[0]["bytes"])]

    head = ["`ask` through SSH", "Time", "Speed ÷ the best peer's", "Bytes both ways"]
    print_table(head, map(row, SPLITTING))


def print_columns(columns: dict[str, dict[str, str]]) -> None:
    rows = next(iter(columns.values()))
    head = ["", *(f"`{method}`" for method in columns)]
    print_table(head, ([row, *(one[row] for one in columns.values())] for row in rows))


def probes_table() -> None:
    def column(method: str) -> dict[str, str]:
        peer, whole = best_peer(MAIN)["seconds"], run(method)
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
        near = [best_peer(load)["seconds"], *(trials.run(load, one)["wall"] for one in FIELDS)]
        far = [best_peer(load, "link")["seconds"]]
        far += [trials.ask(load, method)["wall"] for method in SPLITTING]
        return [load.label, *map(seconds, near + far)]

    head = ["", "Best peer", *(f"`{method}`" for method in FIELDS)]
    head += ["Link: best peer", *(f"Link: `{method}`" for method in SPLITTING)]
    print_table(head, map(row, [*SCORINGS, TENFOLD, SMALL_SETS]))


def browser_table() -> None:
    def column(method: str) -> dict[str, str]:
        table, script = files(MAIN).path("table.csv"), trials.HERE / "large-run.js"
        page = median(lambda: once(["node", script, table, method, *FIELDS[method]]), 3)
        trials.checked(MAIN, page)
        native, whole = alone(method)["protocol"], run(method)["wall"]
        return {
            "Protocol in Chromium (÷ native)": against(page["protocol"], page["protocol"] / native),
            "The same with a seed (÷ native)": against(page["seeded"], page["seeded"] / native),
            "Import and run (÷ the command)": against(page["whole"], page["whole"] / whole),
        }

    print_columns({method: column(method) for method in PROBES})


TABLES: dict[str, Callable[[], None]] = {
    "peers": peers_table,
    **{method: partial(splitting_table, method) for method in SPLITTING},
    "ssh": ssh_table,
    "probes": probes_table,
    "cases": cases_table,
    "browser": browser_table,
}

if __name__ == "__main__":
    with trials.SCRATCH:
        for name in sys.argv[2:] or TABLES:
            TABLES[name]()
