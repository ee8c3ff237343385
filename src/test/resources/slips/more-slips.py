"""Slips that a student might make with statsmodels, NumPy and SciPy, on a variant's own file. See `make`."""
import pathlib
import re
import sys
import warnings

import numpy as np
import pandas as pd
import statsmodels.api as sm
import statsmodels.formula.api as smf
from scipy import stats
from statsmodels.sandbox.regression.gmm import IV2SLS
from statsmodels.stats import diagnostic, outliers_influence, sandwich_covariance
from statsmodels.tsa import stattools

warnings.simplefilter("ignore")


def use(name):
    global problem, prompt
    problem = name
    folder = pathlib.Path(sys.argv[1], name)
    prompt = " ".join((folder / "prompt.txt").read_text().split())
    return pd.read_csv(sorted(folder.glob("*.csv"))[0])


def given(pattern):
    return float(re.search(pattern, prompt).group(1).rstrip("."))


def slip(part, what, cause, value):
    answer = "; ".join("%.4g" % entry for entry in np.ravel(value))
    print(problem, sys.argv[2], part, answer, what, cause, sep="\t")


d = use("01-estimators/storm-claims")
slip("upper", "var for std", "variance", d.claim.mean() + 1.96 * d.claim.var() / np.sqrt(len(d)))

d = use("02-least-squares/aid-and-growth")
slip("b", "OLS(x, y)", "revers|swap", sm.OLS(d.aid, sm.add_constant(d.growth)).fit().params["growth"])
slip("h", "no add_constant", "intercept", sm.OLS(d.growth, d.aid).fit().get_influence().hat_matrix_diag.max())

d = use("03-finite-samples/tracking-error")
fit = smf.ols("fund ~ market + small + value + momentum", d).fit()
slip("s2", "mse_model", "explained|model", fit.mse_model)
slip("reported", "resid.std()", "n − 1", fit.resid.std())

d = use("05-testing/true-size")
slip("lever", "no add_constant", "intercept|cent|mean", (d.exposure**2 / (d.exposure**2).sum()).max())

d = use("06-heteroskedasticity/household-saving")
fit = smf.ols("saving ~ income + members", d).fit()
slip("se_ols", "bse", "classical", fit.bse["income"])
slip("se_ols", "cov_HC0 without a root", "variance", fit.cov_HC0[1, 1])
slip("gamma", "income not logged", "log", smf.ols("np.log(fit.resid**2) ~ income + owner", d).fit().params[["income", "owner"]])

d = use("07-serial-correlation/inflation-memory")
slip("both", "ARIMA(trend = n)", "constant|mean|intercept", sm.tsa.ARIMA(d.inflation, order=(1, 0, 1), trend="n").fit().params[:2])
slip("ar", "AutoReg's first parameter", "const|intercept", sm.tsa.AutoReg(d.inflation, 1).fit().params.iloc[0])
slip("q", "acorr_ljungbox's first row", "one lag", diagnostic.acorr_ljungbox(sm.tsa.AutoReg(d.inflation, 1).fit().resid, 6).lb_stat.iloc[0])

d = use("08-dynamics/dealer-stocks")
slip("speed_hat", "shift(-1)", "next value", 1 - smf.ols("stock ~ sales + rate + stock.shift(-1)", d).fit().params.iloc[3])

d = use("08-dynamics/short-history")
slip("b", "no constant", "intercept", sm.tsa.AutoReg(d.gap, 1, trend="n").fit().params.iloc[0])

d = use("09-instruments/cigarette-taxes")
slip("b_all", "no constant among the instruments", "intercept|constant",
     IV2SLS(d.lpacks, sm.add_constant(d.lprice), d[["salestax", "freight", "excise"]]).fit().params["lprice"])

d = use("10-systems/brand-loyalty")
slip("by_iv", "OLS", "OLS", smf.ols("sales ~ sales.shift() + ads", d).fit().params.iloc[1:])

d = use("10-systems/taxi-levy")
slip("b_ols", "the shifters left out", "leaves out|other regressors", smf.ols("lrides ~ lfare", d).fit().params["lfare"])

d = use("11-extremum-estimators/jobless-spells")
slip("rate", "expon.fit's scale", "upside|recipro|inver", stats.expon.fit(d.weeks, floc=0)[1])

d = use("11-extremum-estimators/two-minima")
slip("r", "acf(adjusted = True)", "adjusted|n - ", stattools.acf(d.change, adjusted=True)[1])

d = use("13-nonparametrics/credit-cutoff")
slip("h_rule", "gaussian_kde's silverman factor", "gaussian_kde|standard deviation", stats.gaussian_kde(d.score, "silverman").factor)

d = use("13-nonparametrics/peak-load")
h = given(r"With \$h = ([0-9.]+)")
slip("in_sample", "KernelReg's default reg_type", "local li",
     np.mean((d.demand - sm.nonparametric.KernelReg(d.demand, d.temp, "c", bw=[h]).fit()[0]) ** 2))

d = use("13-nonparametrics/poverty-line")
line = given(r"spends \$([0-9]+)")
slip("rate", "the share above the line", "above|other tail|one minus", (d.spending > line).mean())
slip("lognormal", "np.std", "divides by n", stats.norm.cdf(np.log(line), np.log(d.spending).mean(), np.std(np.log(d.spending))))

d = use("14-treatment-effects/job-training")
slip("gap", "controls for schooling", "schooling", smf.ols("earnings ~ trained + C(schooling)", d).fit().params["trained"])

d = use("14-treatment-effects/school-lottery")
slip("itt", "the first stage", "first stage|`attends`", smf.ols("attends ~ won", d).fit().params["won"])

d = use("exam-1-midterm/catching-up")
slip("adjusted", "rsquared", "adjust", [smf.ols("I(after - before) ~ before + school" + more, d).fit().rsquared for more in ("", " + coast")])

d = use("exam-1-midterm/coupon-trial")
slip("se_slope", "Welch's standard error", "HC2", np.sqrt((d.groupby("coupon").basket.var() / d.groupby("coupon").size()).sum()))

d = use("exam-1-midterm/fertiliser-plots")
fit = smf.ols("extra ~ dose", d).fit()
slip("estimate", "the formula's own intercept", "intercept", [fit.params["dose"], fit.bse["dose"]])

d = use("exam-1-midterm/ice-cream")
fit = smf.ols("sales ~ temp", d).fit()
slip("white_stat", "het_white's p-value", "p-value", diagnostic.het_white(fit.resid, fit.model.exog)[1])
slip("se", "a uniform kernel", "every lag", smf.ols("sales ~ temp", d).fit(cov_type="HAC", cov_kwds={"maxlags": 4, "kernel": "uniform"}).bse["temp"])

d = use("exam-2-final/home-insulation")
p = smf.probit("insulated ~ age", d).fit(disp=0).predict()
slip("ate", "a probit's scores", "probit", np.average(d.gas, weights=d.insulated / p) - np.average(d.gas, weights=(1 - d.insulated) / (1 - p)))

d = use("exam-2-final/island-multiplier")
slip("b", "aid as a control", "`aid`", IV2SLS(d.spending, sm.add_constant(d[["income", "aid"]]), sm.add_constant(d[["tourism", "aid"]])).fit().params["income"])

d = use("exam-2-final/pension-invitation")
slip("late", "the intention to treat", "divi|leaves out|reduced", smf.ols("saving ~ invited", d).fit().params["invited"])
