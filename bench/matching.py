"""How matching grows with the rows of a catalogue and two lists. Prints a Markdown table.

Usage: matching.py FOLDER-OF-RELEASE-BINARIES
"""

import random
import resource
import statistics
import subprocess
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path

SIZES = (20_000, 200_000)
REPEATS = 3


def year(work: int) -> int:
    return 1900 + work % 120


# For each kind of list: the catalogue's header and row, then the list's.
Table = tuple[str, Callable[[int], str]]
FILMS: Table = ("Title,Year,Rating", lambda work: f"The Café {work // 2},{year(work)},{work % 9}")
KINDS: dict[str, tuple[Table, Table]] = {
    "By id": (
        ("tconst,averageRating", lambda work: f"tt{work:08},{work % 9}"),
        ("Const,Title,Year", lambda work: f"tt{work:08},Film {work},{year(work)}"),
    ),
    "By title and year, with every title shared": (
        FILMS,
        ("Name,Year", lambda work: f"The Café {work // 2},{year(work)}"),
    ),
    "Typed loosely": (FILMS, ("Title", lambda work: f"cafe {work // 2}, the ({year(work)})")),
    "One title, by artist": (
        ("Title,Artist,Rating", lambda work: f"Intro,Band {work},{work % 9}"),
        ("Title,Artist", lambda work: f"Intro,Band {work}"),
    ),
}


def processor_time() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def seconds(program: Path, catalogue: Table, listed: Table, rows: int) -> float:
    """The median processor time for three files of this many rows, nine in ten unmatched."""
    dice = random.Random(1)
    with tempfile.TemporaryDirectory() as folder:
        paths = [Path(folder) / name for name in ("all.csv", "client.csv", "server.csv")]
        for path, (header, row) in zip(paths, (catalogue, listed, listed)):
            works = range(rows) if path == paths[0] else dice.sample(range(10 * rows), rows)
            path.write_text("\n".join([header, *map(row, works)]), encoding="utf-8")
        command: list[str | Path] = [program, "run", paths[0], "--json", "--method", "sweep"]
        command += ["--client-list", paths[1], "--server-list", paths[2], "--skip-unknown"]
        times = []
        for _ in range(REPEATS):
            start = processor_time()
            subprocess.run(command, check=True, capture_output=True)
            times.append(processor_time() - start)
    return statistics.median(times)


def main() -> None:
    program = Path(sys.argv[1]) / "hushpick"
    print(f"| Lists | {SIZES[0]:,} rows | {SIZES[1]:,} rows | Growth |\n|---|--:|--:|--:|")
    for kind, tables in KINDS.items():
        small, large = (seconds(program, *tables, rows) for rows in SIZES)
        print(f"| {kind} | {small:.3f} s | {large:.2f} s | {large / small:.1f}× |", flush=True)


if __name__ == "__main__":
    main()
