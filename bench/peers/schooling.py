"""The variants of schooling.md in numpy and statsmodels, the fastest peer measured.

Usage: python3 schooling.py COUNT. Prints variants per second, start-up excluded.
Debian: python3-statsmodels python3-pandas.
"""

import os
import sys
import time

os.environ["OPENBLAS_NUM_THREADS"] = "1"

import numpy as np
import pandas as pd
from statsmodels.api import OLS
from statsmodels.sandbox.regression.gmm import IV2SLS


def variant(seed: int) -> tuple:
    rng = np.random.default_rng(seed)
    n = 1000
    slope = rng.uniform(0.05, 0.11)
    ability, near = rng.normal(size=n), rng.binomial(1, 0.5, n)
    siblings, exper = rng.poisson(2, n), rng.integers(0, 31, n)
    educ = np.round(12 + 1.4 * near - 0.4 * siblings + ability + rng.normal(0, 1.2, n)).astype(int)
    error = 0.25 * ability + (0.1 + 0.05 * siblings**2) * rng.normal(size=n)
    lwage = np.round(1 + slope * educ + 0.02 * exper + error, 4)
    csv = pd.DataFrame(dict(lwage=lwage, educ=educ, exper=exper, near=near, siblings=siblings)).to_csv(index=False)

    x, z = np.c_[np.ones(n), educ, exper], np.c_[np.ones(n), near, siblings, exper]
    naive, fit = OLS(lwage, x).fit(), IV2SLS(lwage, x, z).fit()
    first_stage = OLS(educ, z).fit().compare_f_test(OLS(educ, z[:, [0, 3]]).fit())[0]
    bread, scores = np.linalg.inv(fit.exog_hat.T @ fit.exog_hat), fit.exog_hat * fit.resid[:, None]
    hc0 = (bread @ (scores.T @ scores) @ bread)[1, 1]
    return csv, naive.params[1], fit.params[1], fit.bse[1], first_stage, hc0, hc0 * n / (n - 3)


count = int(sys.argv[1])
variant(0)
start = time.perf_counter()
for seed in range(1, count + 1):
    variant(seed)
print(count / (time.perf_counter() - start))
