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


d = use("02-least-squares/union-premium")
slip("gap", "no add_constant", "intercept", sm.OLS(d.lwage, d.union).fit().params[0])

d = use("02-least-squares/advertising")
slip("inflation", "variance_inflation_factor without a constant", "intercept|constant",
     outliers_influence.variance_inflation_factor(d[["tv", "online"]].values, 0))

d = use("03-finite-samples/returns-to-scale")
slip("ssr", "ess", "explained", smf.ols("output ~ labour + capital", d).fit().ess)

d = use("03-finite-samples/utility-beta")
fit = smf.ols("water ~ market", d).fit()
slip("interval", "1.96 in a small sample", "normal", fit.params[1] + np.array([-1.96, 1.96]) * fit.bse[1])
slip("f", "fvalue", "zero|all slopes", fit.fvalue)

d = use("04-large-samples/used-cars")
fit = sm.OLS(d.price, d.mileage).fit()
slip("all", "no add_constant", "intercept", [fit.params[0], fit.bse[0]])

d = use("exam-1-midterm/audit-yield")
fit = smf.ols("recovered ~ hours", d).fit()
slip("estimate", "the formula's own intercept", "intercept", [fit.params[1], fit.bse[1]])

d = use("04-large-samples/small-treatment")
slip("se_plain", "tvalues", "t statistic", smf.ols("profit ~ grant", d).fit().tvalues[1])

d = use("06-heteroskedasticity/water-utilities")
slip("b", "weights = 1 / customers", "root.*weights|weights.*root",
     smf.wls("cost ~ customers + mains", d, weights=1 / d.customers).fit().params[1])

d = use("06-heteroskedasticity/used-cars")
fit = smf.ols("lprice ~ age + km + dealer", d).fit()
slip("white", "het_white's third value", r"\bF\b", diagnostic.het_white(fit.resid, fit.model.exog)[2])

d = use("07-serial-correlation/overlapping-returns")
fit = smf.ols("ahead ~ dividend", d).fit()
slip("se", "cov_hac(fit)", "statsmodels", np.sqrt(sandwich_covariance.cov_hac(fit)[1, 1]))
slip("se", "maxlags = 19", "one lag", fit.get_robustcov_results("HAC", maxlags=19).bse[1])

d = use("07-serial-correlation/averaged-consumption")
slip("r", "Series.autocorr()", "autocorr`|correlation of", d.growth.autocorr())

d = use("07-serial-correlation/calm-and-storm")
slip("engle", "het_arch's own lags", "het_arch", diagnostic.het_arch(d.ret)[0])

d = use("07-serial-correlation/one-shop")
lasting = np.cov(d.week1, d.week2)[0, 1]
slip("parts", "np.var beside np.cov", "divides by n", [lasting, np.var(d.week1) - lasting])

d = use("08-dynamics/brand-goodwill")
d["previous"] = d.sales.shift()
slip("bg", "acorr_breusch_godfrey's own lags", "statsmodels",
     diagnostic.acorr_breusch_godfrey(smf.ols("sales ~ ads + previous", d).fit())[0])

d = use("08-dynamics/two-trends")
slip("tests", "adfuller(x)", "adfuller", [stattools.adfuller(x)[0] for x in (d.debt, d.debt.diff()[1:], d.houses)])

d = use("08-dynamics/grain-markets")
slip("eg", "coint(y, x)", "coint|AIC", stattools.coint(d.inland, d.port)[0])

d = use("exam-2-final/mortgage-rates")
slip("dickey", "adfuller(x)", "adfuller", stattools.adfuller(d.policy)[0])

d = use("08-dynamics/credit-and-jobs")
slip("f", "grangercausalitytests with the columns swapped", "equation|direction",
     stattools.grangercausalitytests(d[["credit", "jobs"]], [2], verbose=False)[2][0]["ssr_ftest"][0])

d = use("09-instruments/rice-farms")
slip("se", "IV2SLS without a constant", "intercept", IV2SLS(d.loutput, d[["llabour"]], d[["lwage"]]).fit().bse[0])

d = use("13-nonparametrics/subscription-price")
price = given(r"charges \D*([0-9]+) a month")
slip("f", "gaussian_kde(bw_method = h)", "gaussian_kde", stats.gaussian_kde(d.wtp, given("h = ([0-9.]+)"))(price))
slip("f", "gaussian_kde(x)", "gaussian_kde|Scott", stats.gaussian_kde(d.wtp)(price))

d = use("13-nonparametrics/food-share")
at = [6, given(r"rich one, \D*([0-9.]+)")]
slip("by_kernel", "KernelReg's default reg_type", "local li",
     sm.nonparametric.KernelReg(d.food, d.lspend, "c", bw=[given("h = ([0-9.]+)")]).fit(at)[0])

d = use("14-treatment-effects/drip-irrigation")
slip("b_soil", "probit", "probit", smf.probit("drip ~ soil + lacres", d).fit(disp=0).params[1])
slip("b_soil", "get_margeff", "marginal", smf.logit("drip ~ soil + lacres", d).fit(disp=0).get_margeff().margeff[0])

d = use("14-treatment-effects/sunday-trading")
fit = smf.ols("jobs ~ open + C(town)", d).fit(cov_type="cluster", cov_kwds={"groups": d.town})
slip("panel", "no year effects", "`year`", [fit.params["open"], fit.bse["open"]])
