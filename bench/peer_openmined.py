"""Times OpenMined PSI, set-up included, on two files of names. Prints JSON."""

import json
import sys
import time
from pathlib import Path

import private_set_intersection.python as psi  # type: ignore[import-not-found]

FALSE_POSITIVE_RATE = 1e-9


def main() -> None:
    mine, theirs = (Path(path).read_text().split() for path in sys.argv[1:])
    start = time.perf_counter()
    client = psi.client.CreateWithNewKey(True)
    server = psi.server.CreateWithNewKey(True)
    setup = server.CreateSetupMessage(FALSE_POSITIVE_RATE, len(mine), theirs)
    request = client.CreateRequest(mine)
    response = server.ProcessRequest(request)
    common = client.GetIntersection(setup, response)
    result = {
        "seconds": time.perf_counter() - start,
        "up": request.ByteSize(),
        "down": setup.ByteSize() + response.ByteSize(),
        "common": [mine[place] for place in common],
    }
    print(json.dumps(result))


if __name__ == "__main__":
    main()
