#!/usr/bin/env python3
"""Times whole commands beside their peers: the last release, and pandas with NumPy.

Usage: benchmarks/commands.py RELEASE [start] [rows] [model]
RELEASE is a folder that .ci/build-release has filled. Only `rows` needs pandas.
"""
import os
import random
import shlex
import statistics
import subprocess
import sys
import tempfile
import time
from collections import namedtuple
from pathlib import Path

HOME = Path(__file__).resolve().parent.parent
Cost = namedtuple("Cost", "wall cpu megabytes")

PANDAS = """
import numpy, pandas, sys
table = pandas.read_csv(sys.argv[1])
table["draw"] = 0
table["value"] = numpy.random.default_rng(1).poisson(table["rate"])
table.to_csv(sys.argv[2], index=False)
"""


def cost(command):
    begun = time.monotonic()
    process = subprocess.Popen(command, cwd=HOME, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    if status != 0:
        sys.exit(f"failed: {shlex.join(map(str, command))}")
    kilobytes = usage.ru_maxrss / (1024 if sys.platform == "darwin" else 1)
    return Cost(time.monotonic() - begun, usage.ru_utime + usage.ru_stime, kilobytes / 1000)


def in_turns(rounds, *commands):
    """The median cost of each command. Taking turns shares the machine's moods among them."""
    runs = [[cost(command) for command in commands] for _ in range(rounds)]
    return [Cost(*map(statistics.median, zip(*costs))) for costs in zip(*runs)]


def exactdraw(home, arguments):
    return [home / "bin/exactdraw", *shlex.split(arguments)]


def start(release, _):
    arguments = """sample --input examples/flights-airport.csv --key-column origin --key-column destination
        --distribution 'poisson({count}/366)' --count 7 --seed 42"""
    ours, theirs = in_turns(7, exactdraw(HOME, arguments), exactdraw(release, arguments))
    print(f"first command, wall: {ours.wall:.1f} s against {theirs.wall:.1f}: {ours.wall / theirs.wall:.2f}")


def rows(_, scratch):
    few, many = 10**6, 10**7
    costs = {}
    for count in few, many:
        table, output = scratch / "rates.csv", scratch / "drawn.csv"
        rates = random.Random(1)
        with table.open("w") as text:
            text.write("key,rate\n")
            text.writelines(f"k{i},{rates.uniform(1, 20):.4f}\n" for i in range(count))
        sample = exactdraw(HOME, "sample --distribution 'poisson({rate})' --seed 1") + [table, "--output", output]
        costs[count] = in_turns(3, sample, [sys.executable, "-c", PANDAS, table, output])
        for name, spent in zip(("sample", "pandas"), costs[count]):
            print(f"{name}, {count} rows: {spent.wall:.1f} s, {spent.cpu:.1f} s of CPU, {spent.megabytes:.0f} MB")
    ours, theirs = ((big.cpu - small.cpu) / (many - few) * 1e6 for small, big in zip(costs[few], costs[many]))
    print(f"one more row, CPU: {ours:.1f} µs against {theirs:.1f}: {ours / theirs:.2f}")


def model(release, scratch):
    shared = f"""--input examples/us-county-population.csv --key-column FIPS --replicates 10 --seed 1
        --output '{scratch}/out.csv' --report '{scratch}/out.html'"""
    ours, theirs = in_turns(
        3,
        exactdraw(HOME, f"simulate benchmarks/sir.model --steps 120 {shared}"),
        exactdraw(release, f"epidemic --population-column TOT_POP --beta 0.3 --gamma 0.1 --infected 5 --days 120 {shared}"),
    )
    print(f"the epidemic as a model, CPU: {ours.cpu:.1f} s against {theirs.cpu:.1f}: {ours.cpu / theirs.cpu:.2f}")


if __name__ == "__main__":
    parts = {part.__name__: part for part in (start, rows, model)}
    if len(sys.argv) < 2 or not set(sys.argv[2:]) <= set(parts):
        sys.exit(__doc__)
    cost(exactdraw(HOME, "--version"))  # Builds the jars, if need be.
    with tempfile.TemporaryDirectory() as folder:
        for name in sys.argv[2:] or parts:
            parts[name](Path(sys.argv[1]).resolve(), Path(folder))
