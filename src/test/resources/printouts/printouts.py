# Writes python.txt: python3 printouts.py > python.txt
import numpy as np
import pandas as pd
import statsmodels.formula.api as smf

d = pd.read_csv("data.csv")
fit = smf.ols("y ~ x + z", d).fit()
other = smf.ols("y ~ z + x", d).fit()


def show(kind, key, code, width=80):
    with pd.option_context("display.width", width, "display.max_columns", 20):
        print(f"==== {kind} {key}\n>>> {code}\n{eval(code)!r}")


show("number", "fit.coef.x", "fit.params['x']")
show("number", "fit.coef.x", "fit.params[['x']]")
show("number", "fit.coef.x", "fit.params.values[1:2]")
show("number", "predict(fit, {x: 1, z: 2}).value", "fit.predict({'x': [1], 'z': [2]})")
show("number", "quantile(y, 0.9)", "d.y.quantile([0.9])")
show("number", "ols(y ~ x + (x^2)).coef[3]", "smf.ols('y ~ x + I(x**2)', d).fit().params.tail(1)")
show("matrix", "fit.coef", "other.params")
show("matrix", "fit.se", "other.bse")
show("matrix", "fit.coef", "fit.params.values")
show("matrix", "fit.coef", "fit.params.tolist()")
show("matrix", "fit.coef", "list(fit.params.values)")
show("matrix", "fit.coef", "other.params.to_dict()")
show("matrix", "fit.coef", "other.params.to_frame()")
show("matrix", "ols(y ~ (x^2) + log(z) + x).coef", "smf.ols('y ~ x + np.log(z) + I(x**2)', d).fit().params")
show("matrix", "ols(y ~ x + factor(z > 2)).coef", "smf.ols('y ~ x + C(1 * (z > 2))', d).fit().params")
show("matrix", "fit.vcov", "other.cov_params()")
show("matrix", "fit.vcov", "other.cov_params()", width=34)
show("matrix", "fit.vcov", "fit.cov_params().values")
show("matrix", "ci(fit, x)", "fit.conf_int().loc['x']")
show("matrix", "ci(fit, x)", "fit.conf_int().loc[['x']]")
show("matrix", "ci(fit, x)", "tuple(fit.conf_int().loc['x'])")
show("matrix", "ci(fit, x)", "fit.t_test('x').conf_int()")
show("matrix", "[[ci(fit, x)[1], ci(fit, x)[2]], [ci(fit, z)[1], ci(fit, z)[2]]]", "fit.conf_int()[1:]")
show("matrix", "[quantile(y, 0.25), quantile(y, 0.75)]", "d.y.quantile([0.25, 0.75])")
show("matrix", "[mean(y[x <= 5]), mean(y[x > 5])]", "d.groupby(d.x > 5).y.mean()")
