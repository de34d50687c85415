"""Timing commands, and printing figures."""

import json
import math
import os
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterable, Sequence
from pathlib import Path
from typing import Any

Figures = dict[str, Any]


def once(command: Sequence[str | Path], prints_json: bool = True) -> Figures:
    """The JSON that a command prints, with its wall time and peak memory."""
    with tempfile.TemporaryFile() as errors:
        start = time.perf_counter()
        with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=errors) as process:
            assert process.stdout
            output = process.stdout.read()
            _, status, usage = os.wait4(process.pid, 0)
        wall = time.perf_counter() - start
        if status:
            errors.seek(0)
            sys.exit(f"{command} failed:\n{errors.read().decode()}")
    peak = usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024)
    return {"wall": wall, "peak": peak, **(json.loads(output) if prints_json else {})}


def median(trial: Callable[[], Figures], repeats: int) -> Figures:
    runs = [trial() for _ in range(repeats)]
    timed = [key for key, value in runs[0].items() if isinstance(value, float)]
    return runs[0] | {key: statistics.median(run[key] for run in runs) for key in timed}


def size(count: float) -> str:
    power = min(int(math.log10(max(count, 1))) // 3, 4)
    return f"{count / 1000**power:.3g} {['B', 'kB', 'MB', 'GB', 'TB'][power]}"


def seconds(count: float) -> str:
    return f"{count:.3g} s"


def spread(values: Iterable[float], show: Callable[[float], str]) -> str:
    """The least and the greatest, or one of them if they read the same."""
    ordered = sorted(values)
    return " to ".join(dict.fromkeys([show(ordered[0]), show(ordered[-1])]))


def times(ratio: float) -> str:
    return f"{ratio:.3g}×"


def against(count: float, ratio: float) -> str:
    return f"{seconds(count)} ({times(ratio)})"


def print_table(head: list[str], rows: Iterable[list[str]]) -> None:
    rule = ["---"] + ["--:"] * (len(head) - 1)
    print("".join(f"| {' | '.join(row)} |\n" for row in [head, rule, *rows]), flush=True)
