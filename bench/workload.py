"""Seeded tables of random sets and scores."""

import random
from dataclasses import dataclass
from pathlib import Path

# Both sets lie among the first million items, so a longer table has the same sets.
LISTED = 10**6


@dataclass(frozen=True)
class Workload:
    label: str
    items: int = 10**6
    client: int = 10**4
    server: int = 10**5
    # None gives every item a score of its own.
    scores: int | None = 10


class Files:
    """A workload on disk: table.csv with both sets, or catalogue.csv with two lists."""

    def __init__(self, load: Workload, folder: Path) -> None:
        self.workload, self.folder = load, folder
        self.client_scores: dict[str, int] = {}
        dice = random.Random(1)
        client = set(dice.sample(range(LISTED), load.client))
        server = set(dice.sample(range(LISTED), load.server))
        with (
            (self.folder / "table.csv").open("w") as table,
            (self.folder / "catalogue.csv").open("w") as catalogue,
        ):
            table.write("item,score,client,server\n")
            catalogue.write("item,score\n")
            for item in range(load.items):
                score = dice.randrange(load.scores or 2**52)
                table.write(f"item{item},{score},{item in client:d},{item in server:d}\n")
                catalogue.write(f"item{item},{score}\n")
                if item in client:
                    self.client_scores[f"item{item}"] = score
        for name, members in [("client", client), ("server", server)]:
            lines = "".join(f"item{item}\n" for item in members)
            (self.folder / f"{name}.txt").write_text(lines)
            (self.folder / f"{name}.csv").write_text(f"item\n{lines}")

    def path(self, name: str) -> Path:
        return self.folder / name

    def check(self, solution: list[str], common: list[str]) -> None:
        """Stops unless Hushpick's result is the best of the items that a peer found."""
        top = max((self.client_scores[item] for item in common), default=None)
        if set(solution) != {item for item in common if self.client_scores[item] == top}:
            raise SystemExit(f"{self.workload.label}: Hushpick and the peer disagree")
