"""The estimators of RowsBenchmark in statsmodels.

Usage: python3 rows.py ROWS. Prints the median milliseconds of OLS, 2SLS and two-step GMM.
Debian: python3-statsmodels.
"""

import os
import statistics
import sys
import time

os.environ["OPENBLAS_NUM_THREADS"] = "1"

import numpy as np
from statsmodels.api import OLS
from statsmodels.sandbox.regression.gmm import IV2SLS, LinearIVGMM

n = int(sys.argv[1])
z1, z2, w1, w2, w3, u, noise = np.random.default_rng(1).normal(size=(7, n))
x = z1 + z2 + u
y = 1 + x + w1 - w2 + w3 + u + noise
regressors = np.c_[np.ones(n), x, w1, w2, w3]
instruments = np.c_[np.ones(n), z1, z2, w1, w2, w3]


def milliseconds(estimate) -> float:
    times = []
    for _ in range(15):
        start = time.process_time()
        estimate()
        times.append(1000 * (time.process_time() - start))
    return statistics.median(times)


print(
    milliseconds(lambda: OLS(y, regressors).fit(cov_type="HC1").bse),
    milliseconds(lambda: IV2SLS(y, regressors, instruments).fit().bse),
    milliseconds(lambda: LinearIVGMM(y, regressors, instruments).fit(maxiter=2, optim_args={"disp": 0}).bse),
)
