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
    scores: int = 10

    def write(self, folder: Path) -> dict[str, int]:
        """Writes table.csv, client.txt and server.txt; returns the client's scores."""
        dice = random.Random(1)
        client = set(dice.sample(range(LISTED), self.client))
        server = set(dice.sample(range(LISTED), self.server))
        scores = {}
        with (folder / "table.csv").open("w") as table:
            table.write("item,score,client,server\n")
            for item in range(self.items):
                score = dice.randrange(self.scores)
                table.write(f"item{item},{score},{item in client:d},{item in server:d}\n")
                if item in client:
                    scores[f"item{item}"] = score
        for name, members in [("client.txt", client), ("server.txt", server)]:
            (folder / name).write_text("\n".join(f"item{item}" for item in members))
        return scores
