"""Usage: python3 honest.py RUNS FILE... For each run on each file, prints the eight numbers of random-answers.md."""

import sys

import numpy as np

rng = np.random.default_rng(1)
for file in sys.argv[2:]:
    y, x, g = np.loadtxt(file, delimiter=",", skiprows=1, unpack=True)
    fitted = np.polyval(np.polyfit(x, y, 1), x)
    for _ in range(int(sys.argv[1])):
        rows = rng.integers(60, size=(399, 60))
        centred = x[rows] - x[rows].mean(axis=1, keepdims=True)
        slopes = (centred * y[rows]).sum(axis=1) / (centred**2).sum(axis=1)
        intercepts = y[rows].mean(axis=1) - slopes * x[rows].mean(axis=1)
        signs = rng.choice([-1, 1], size=(399, 12))[:, g.astype(int) - 1]
        wild = np.polyfit(x, (fitted + signs * (y - fitted)).T, 1)[0]
        print(
            intercepts.std(),
            slopes.std(),
            *np.percentile(slopes, [2.5, 97.5]),
            np.mean(slopes < 0),
            wild.std(),
            np.quantile(np.median(y[rows], axis=1), 0.95),
            np.quantile(rng.exponential(size=(399, 5)).max(axis=1), 0.99),
        )
