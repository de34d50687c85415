"""Hushpick beside OpenMined PSI, on the same sets in one run. Prints Markdown tables.

Usage: scale.py FOLDER-OF-RELEASE-BINARIES
"""

import json
import math
import os
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from workload import Workload

Figures = dict[str, Any]

HERE = Path(__file__).parent
REPEATS = 3
METHODS = {"sequential": [], "packed": [str(2**31 - 1)]}
MAIN = Workload("The workload")
TENFOLD = Workload("K = 10⁷", items=10**7)
OTHERS = [
    Workload("One score", scores=1),
    Workload("K = 10⁷, two scores", items=10**7, scores=2),
    Workload("P₁ = 100, P₂ = 10,000", client=100, server=10**4),
    Workload("P₁ = 100, P₂ = 1,000", client=100, server=1000),
]


def once(command: list[str | Path]) -> Figures:
    """The JSON that a command prints, with its wall time and peak memory."""
    start = time.perf_counter()
    with subprocess.Popen(command, stdout=subprocess.PIPE) as process:
        assert process.stdout
        output = process.stdout.read()
        _, status, usage = os.wait4(process.pid, 0)
    if status:
        sys.exit(f"{command} failed")
    peak = usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024)
    return {"wall": time.perf_counter() - start, "peak": peak, **json.loads(output)}


def median(command: list[str | Path], repeats: int) -> Figures:
    runs = [once(command) for _ in range(repeats)]
    times = [key for key, value in runs[0].items() if isinstance(value, float)]
    return runs[0] | {key: statistics.median(run[key] for run in runs) for key in times}


def measure(workload: Workload, binaries: Path) -> Figures:
    print(f"Measuring: {workload.label}", file=sys.stderr)
    repeats = REPEATS if workload in (MAIN, TENFOLD) else 1
    with tempfile.TemporaryDirectory() as name:
        folder, table = Path(name), Path(name) / "table.csv"
        scores = workload.write(folder)
        lists = [folder / "client.txt", folder / "server.txt"]
        peer = median([sys.executable, HERE / "peer.py", *lists], repeats)
        top = max((scores[item] for item in peer["common"]), default=None)
        best = {item for item in peer["common"] if scores[item] == top}
        figures = {"peer": peer}
        for method, field in METHODS.items():
            flags = ["--json", "--databases=3", f"--method={method}"]
            flags += [f"--field={order}" for order in field]
            run = median([binaries / "hushpick", "run", table, *flags], repeats)
            results = [run["solution"]]
            if workload == MAIN:
                arguments: list[str | Path] = [table, method, *field]
                run |= {
                    "alone": median([binaries / "examples/time_protocol", *arguments], repeats),
                    "page": median(["node", HERE / "large-run.js", *arguments], repeats),
                }
                results.append(run["page"]["solution"])
            if any(set(result) != best for result in results):
                sys.exit(f"{method} and the peer disagree")
            figures[method] = run
    return figures


def size(count: float) -> str:
    power = min(int(math.log10(max(count, 1))) // 3, 4)
    return f"{count / 1000**power:.3g} {['B', 'kB', 'MB', 'GB', 'TB'][power]}"


def against(seconds: float, ratio: float) -> str:
    return f"{seconds:.3g} s ({ratio:.3g}×)"


def summary(run: Figures, tenfold: Figures, peer: float) -> dict[str, str]:
    alone, floor, page = run["alone"]["protocol"], run["alone"]["floor"], run["page"]
    symbol = math.log2(run["field"]) / 8
    break_even = run["upload"] * symbol * 8 / (peer - run["wall"])
    return {
        "Protocol alone (speed ÷ the peer's)": against(alone, peer / alone),
        "Whole command, from CSV (speed ÷ the peer's)": against(run["wall"], peer / run["wall"]),
        "Randomness alone (protocol ÷ this floor)": against(floor, alone / floor),
        "Protocol in Chromium (÷ native)": against(page["protocol"], page["protocol"] / alone),
        "The same with a seed (÷ native)": against(page["seeded"], page["seeded"] / alone),
        "Import and run in Chromium (÷ the command)": against(
            page["whole"], page["whole"] / run["wall"]
        ),
        "Peak memory of the command": size(run["peak"]),
        "Time at ten times the items": f"{tenfold['wall'] / run['wall']:.3g}×",
        "Memory at ten times the items": f"{tenfold['peak'] / run['peak']:.3g}×",
        "Queries, D": f"{run['download']:,}",
        "Bytes up": size(run["upload"] * symbol),
        "Bytes down": size(run["download"] * symbol),
        "Uplink below which the peer would win": f"{break_even / 1e6:,.0f} Mbit/s",
    }


def print_table(head: list[str], rows: Iterable[list[str]]) -> None:
    rule = ["---"] + ["--:"] * (len(head) - 1)
    print("".join(f"| {' | '.join(row)} |\n" for row in [head, rule, *rows]))


def main() -> None:
    results = {load: measure(load, Path(sys.argv[1])) for load in [MAIN, TENFOLD, *OTHERS]}
    peer = results[MAIN]["peer"]
    print(f"Peer: {peer['seconds']:.3g} s, {size(peer['up'])} up, {size(peer['down'])} down\n")
    columns = [
        summary(results[MAIN][method], results[TENFOLD][method], peer["seconds"])
        for method in METHODS
    ]
    print_table(["", *METHODS], ([row, *(one[row] for one in columns)] for row in columns[0]))
    print_table(
        ["Whole command", "Peer", *METHODS],
        (
            [load.label, f"{figures['peer']['seconds']:.3g} s"]
            + [f"{figures[method]['wall']:.3g} s" for method in METHODS]
            for load, figures in results.items()
        ),
    )


if __name__ == "__main__":
    main()
