"""Times whole processes against their peers, turn and turn about. scripts/bench runs it.

It imports nothing large, because a child's peak memory is never less than its parent's.
"""

import json
import os
import statistics
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path
from typing import Any

REPEATS = 7
# `measure` and `cat` are so short that a few stalls of a shared core move a median of 7.
SHORT_REPEATS = 31
PEERS = [sys.executable, str(Path(__file__).with_name("peers.py"))]


@dataclass
class Timing:
    seconds: float
    megabytes: float
    answer: Any

    def __str__(self) -> str:
        return f"{self.seconds:.3f} s, {self.megabytes:.0f} MB"


def run(command: list[str]) -> Timing:
    start = time.perf_counter()
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL if command[0] in ("cat", "wc") else subprocess.PIPE)
    output = process.stdout.read() if process.stdout else b""
    _, status, usage = os.wait4(process.pid, 0)
    assert status == 0, command
    return Timing(time.perf_counter() - start, usage.ru_maxrss / 1024, json.loads(output) if output else None)


def medians(*commands: list[str], repeats: int = REPEATS) -> list[Timing]:
    rounds = [[run(command) for command in commands] for _ in range(repeats + 1)][1:]
    return [
        Timing(statistics.median(one.seconds for one in runs), max(one.megabytes for one in runs), runs[0].answer)
        for runs in zip(*rounds)
    ]


def main(program: str, folder: str) -> None:
    recording, job = f"{folder}/rotor.wav", f"{folder}/job.csv"
    measure = [program, "measure", recording, "--tach", "4", "--json"]
    run([*PEERS, "write_recording", recording, "10"])
    ours, cat, peer = medians(measure, ["cat", recording], [*PEERS, "pyprb", recording], repeats=SHORT_REPEATS)
    print(f"measure: {ours}; {ours.seconds / cat.seconds:.1f} times cat ({cat.seconds:.3f} s)")
    print(f"  {peer.seconds / ours.seconds:.1f} times quicker than pyPRB ({peer})")
    print(f"  amplitude {ours.answer['channels'][0]['amplitude']:.4f}, and pyPRB's {peer.answer[0]:.4f}")

    ours, peer = medians([program, "spectrum", recording, "--rpm", "1487", "--json"], [*PEERS, "welch", recording])
    print(f"spectrum: {ours}; {peer.seconds / ours.seconds:.1f} times quicker than welch ({peer})")
    print(f"  RMS {ours.answer['rms']:.4f}, and welch's {peer.answer:.4f}")

    run([*PEERS, "write_recording", recording, "100"])
    print(f"measure, 100 minutes: {run(measure)}")

    table = f"{folder}/rotor.csv"
    run([*PEERS, "write_table", table, "130"])
    ours, words = medians([program, "measure", table, "--tach", "4", "--json"], ["wc", "-w", table])
    print(f"measure, 130 MB of CSV: {ours}; {ours.seconds / words.seconds:.2f} times wc -w ({words.seconds:.3f} s)")

    for points, planes in [("11", "4"), ("200", "40")]:
        run([*PEERS, "write_job", job, points, planes])
        ours, peer = medians([program, "solve", job, "--method", "min-max", "--json"], [*PEERS, "hsbalance", job])
        print(f"solve {points} x {planes}: {ours}; {peer.seconds / ours.seconds:.1f} times quicker than hsbalance ({peer})")
        print(f"  peak residual {ours.answer['peak_residual']:.6f}, and hsbalance's {peer.answer:.6f}")

    print(f"1x in white noise: {run([*PEERS, 'cramer_rao', program, recording]).answer:.3f} times the Cramér-Rao bound")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        main(sys.argv[1], scratch)
