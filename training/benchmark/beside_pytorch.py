#!/usr/bin/env python3
"""Times `hullbound train` beside PyTorch, and against the number of rows.

    python3 training/benchmark/beside_pytorch.py DATA [food] [riser] [wine] [well] [rows]

DATA is the folder of public data that docs/cases.md describes. Both sides train the same layers on one thread, with the
same row counts, batch size and epochs, and score the held-out rows after each epoch. Neither time includes start-up or
reading the file; ours includes the JVM's warm-up.
"""

import csv
import json
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import torch

HULLBOUND = os.environ.get("HULLBOUND", str(Path(__file__).resolve().parents[2] / "hullbound"))
BATCH = 32
# File, target, shape, hidden layers, share held out, and the paper's epochs.
RUNS = {
    "food": ("food/WFP_dataset.csv", "label", "concave", [50, 50], 0.2, 200),
    "riser": ("oil/flowline_1.csv", "PDS", "convex", [50, 50], 0.2, 500),
    "wine": ("wine/red_wine_quality.csv", "quality", "convex", [20, 20, 20], 0.2, 200),
    "well": ("oil/well_1.csv", "QOIL", "concave", [20, 20], 0, 1000),
}


class Icnn(torch.nn.Module):
    def __init__(self, inputs, hidden):
        super().__init__()
        widths = [*hidden, 1]
        self.direct = torch.nn.ModuleList(torch.nn.Linear(inputs, width) for width in widths)
        self.chain = torch.nn.ModuleList(torch.nn.Linear(a, b, bias=False) for a, b in zip(widths, widths[1:]))

    def forward(self, x):
        sums = self.direct[0](x)
        for direct, chain in zip(list(self.direct)[1:], self.chain):
            sums = direct(x) + chain(sums.relu())
        return sums[:, 0]


def pytorch_seconds(file, target, shape, hidden, share, epochs):
    with open(file, newline="") as lines:
        rows = list(csv.DictReader(lines))
    x = torch.tensor([[float(cell) for name, cell in row.items() if name not in ("", target)] for row in rows])
    y = torch.tensor([float(row[target]) for row in rows]) * (-1 if shape == "concave" else 1)
    x = (x - x.mean(0)) / x.std(0).clamp(min=1e-3)
    y = (y - y.mean()) / y.std()
    order = torch.randperm(len(y))
    cut = round(share * len(y))
    training, scored = order[cut:], order[:cut] if cut else order
    network = Icnn(x.shape[1], hidden)
    adam = torch.optim.Adam(network.parameters(), lr=0.001)
    start = time.perf_counter()
    for _ in range(epochs):
        for batch in training[torch.randperm(len(training))].split(BATCH):
            adam.zero_grad()
            torch.nn.functional.mse_loss(network(x[batch]), y[batch]).backward()
            adam.step()
            with torch.no_grad():
                for layer in network.chain:
                    layer.weight.clamp_(min=0)
        with torch.no_grad():
            torch.nn.functional.mse_loss(network(x[scored]), y[scored]).item()
    return time.perf_counter() - start


def our_seconds(file, target, shape, hidden, share, epochs):
    flags = {"target": target, "shape": shape, "hidden": ",".join(map(str, hidden)), "validation": share}
    flags |= {"epochs": epochs, "batch-size": BATCH, "patience": 0}
    command = [HULLBOUND, "train", str(file), "--json", *(f"--{flag}={value}" for flag, value in flags.items())]
    return json.loads(subprocess.run(command, check=True, capture_output=True).stdout)["seconds"]


def compare(data, name):
    file, *settings = RUNS[name]
    ours, theirs = our_seconds(data / file, *settings), pytorch_seconds(data / file, *settings)
    print(f"{name}: hullbound {ours:.2f} s, PyTorch {torch.__version__} {theirs:.2f} s, ratio {theirs / ours:.1f}")


def scale_rows(data):
    file, *settings = RUNS["food"]
    header, *rows = (data / file).read_text().splitlines()
    with tempfile.TemporaryDirectory() as folder:
        larger = Path(folder, "larger.csv")
        larger.write_text("\n".join([header, *rows * 10]))
        once, tenfold = our_seconds(data / file, *settings), our_seconds(larger, *settings)
    print(f"rows: {len(rows)} take {once:.2f} s, {10 * len(rows)} take {tenfold:.2f} s, ratio {tenfold / once:.1f}")


def main():
    if len(sys.argv) < 2:
        sys.exit(__doc__)
    torch.set_num_threads(1)
    torch.manual_seed(1)
    data = Path(sys.argv[1])
    for name in sys.argv[2:] or [*RUNS, "rows"]:
        if name == "rows":
            scale_rows(data)
        else:
            compare(data, name)


if __name__ == "__main__":
    main()
