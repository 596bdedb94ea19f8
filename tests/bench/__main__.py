"""`make bench`, or `make bench ONLY="drawing reply"`. Run it on a machine that is doing nothing else."""

import asyncio
import importlib
import sys

if __name__ == "__main__":
    for name in sys.argv[1:] or ["drawing", "reply", "load", "groups", "matcher"]:
        print(f"\n{name}", flush=True)
        asyncio.run(importlib.import_module(f"tests.bench.{name}").measure())
