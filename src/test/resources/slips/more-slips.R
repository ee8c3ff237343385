# Slips that a student might make in R, on a variant's own file. See `make`.
suppressMessages({library(AER); library(plm); library(tseries); library(urca); library(systemfit); library(Matching); library(gmm)})
options(warn = -1)
arguments <- commandArgs(TRUE)
use <- function(name) {
  problem <<- name
  folder <- file.path(arguments[1], name)
  wording <<- gsub("\\s+", " ", paste(readLines(file.path(folder, "prompt.txt")), collapse = " "))
  read.csv(list.files(folder, "csv$", full.names = TRUE)[1])
}
given <- function(pattern) as.numeric(sub("\\.$", "", regmatches(wording, regexec(pattern, wording))[[1]][2]))
slip <- function(part, what, cause, value) {
  rows <- apply(as.matrix(value), 1, function(row) paste(sprintf("%.4g", row), collapse = " "))
  cat(problem, arguments[2], part, paste(rows, collapse = "; "), what, paste0(cause, "\n"), sep = "\t")
}
se <- function(V) sqrt(diag(V))

d <- use("01-estimators/storm-claims")
n <- nrow(d)
slip("upper", "sd not divided by sqrt(n)", "sqrt|root|standard deviation", mean(d$claim) + 1.96 * sd(d$claim))
slip("upper", "the lower end", "sign|subtract|lower", mean(d$claim) - 1.96 * sd(d$claim) / sqrt(n))
slip("upper", "1.645", "90%|one.(tail|side)|1.645", mean(d$claim) + qnorm(0.95) * sd(d$claim) / sqrt(n))

d <- use("02-least-squares/aid-and-growth")
fit <- lm(growth ~ aid, d)
odd <- which.max(hatvalues(fit))
slip("b", "cor", "correlation", cor(d$growth, d$aid))
slip("h", "the mean leverage", "mean|average", mean(hatvalues(fit)))
slip("surprise", "the plain residual", "leaves out|divi", resid(fit)[odd])
slip("b_rest", "the country kept", "rows", coef(fit)[2])

d <- use("02-least-squares/ferry-seasons")
slip("summer_gap", "all four dummies, so that R drops autumn", "base|`winter`|`autumn`", coef(lm(riders ~ ., d))["summer"])
slip("summer_gap", "fare left out", "`fare`", coef(lm(riders ~ spring + summer + autumn, d))["summer"])
slip("spring_gap", "0 + with all four dummies", "intercept|~ 0", coef(lm(riders ~ 0 + ., d))["spring"])

d <- use("03-finite-samples/high-low-costs")
slip("high_low", "OLS", "OLS|`ols", coef(lm(cost ~ tonnes, d))[2])

d <- use("03-finite-samples/police-and-crime")
slip("b_short", "the long regression", "crowding", coef(lm(crime ~ police + crowding, d))[2])
slip("delta_hat", "the auxiliary regression reversed", "revers|swap", coef(lm(police ~ crowding, d))[2])
slip("gamma_hat", "coef(fit)[2]", "`police`", coef(lm(crime ~ police + crowding, d))[2])

d <- use("03-finite-samples/tracking-error")
fit <- lm(fund ~ ., d)
n <- nrow(d)
slip("reported", "sigma(fit)", "n - k|degrees of freedom", sigma(fit))
slip("s2", "sigma(fit) not squared", "root|standard deviation|squar", sigma(fit))
slip("upper", "qchisq(0.95)", "tail", sqrt(deviance(fit) / qchisq(0.95, n - 5)))
slip("upper", "qchisq(0.025)", "two.(tail|side)", sqrt(deviance(fit) / qchisq(0.025, n - 5)))

d <- use("04-large-samples/surge-pricing")
slip("b", "lm's own intercept", "intercept", coef(lm(rides ~ fare, d))[2])

d <- use("05-testing/tax-letters")
fit <- lm(paid ~ gentle + stern, d)
slip("avar", "vcov not multiplied by n", "number of observations", vcov(fit)[2:3, 2:3])
slip("avar", "sandwich(fit)", "HC0", nrow(d) * sandwich(fit)[2:3, 2:3])

d <- use("05-testing/value-of-time")
fit <- lm(rent ~ saved + area, d)
slip("theta", "the ratio inverted", "upside|invert", coef(fit)[3] / coef(fit)[2])
slip("se", "deltaMethod with vcovHC", "HC3", deltaMethod(fit, "saved / area", vcov. = vcovHC)$SE)
slip("w_linear", "linearHypothesis's p-value", "p-value", linearHypothesis(fit, "saved = 2 * area", test = "Chisq")[2, "Pr(>Chisq)"])
slip("w_ratio", "z not squared", "squar", deltaMethod(fit, "saved / area", rhs = 2)[["z value"]])

d <- use("06-heteroskedasticity/household-saving")
fit <- lm(saving ~ income + members, d)
skedastic <- lm(log(resid(fit)^2) ~ log(income) + owner, d)
slip("se_ols", "vcovHC(type = HC1)", "HC1", se(vcovHC(fit, type = "HC1"))[2])
slip("gamma", "squared residuals not logged", "log", coef(lm(resid(fit)^2 ~ log(income) + owner, d))[2:3])
slip("gamma", "log10", "base 10|log10", coef(lm(log10(resid(fit)^2) ~ log(income) + owner, d))[2:3])
slip("b", "weights = h", "weights.*(invers|recipro|upside)", coef(lm(saving ~ income + members, d, weights = exp(fitted(skedastic))))[2])
slip("se", "summary of the weighted fit", "classical", se(vcov(lm(saving ~ income + members, d, weights = 1 / exp(fitted(skedastic)))))[2])

d <- use("06-heteroskedasticity/mortgage-denials")
fit <- lm(denied ~ burden + late, d)
p <- pmin(pmax(fitted(fit), 0.05), 0.95)
slip("slopes", "no weights", "weight", coef(fit)[2:3])
slip("lowest", "a logit", "logit", min(fitted(glm(denied ~ burden + late, binomial, d))))
slip("se", "weights = 1 / sd", "root.*weights|weights.*root", se(vcov(lm(denied ~ burden + late, d, weights = 1 / sqrt(p * (1 - p)))))[2])

d <- use("06-heteroskedasticity/pooled-forecasts")
slip("weights", "cov(), which centres", "cent|mean", rowSums(solve(cov(d))) / sum(solve(cov(d))))

d <- use("07-serial-correlation/inflation-memory")
y <- d$inflation
fit <- lm(y[-1] ~ y[-length(y)])
slip("ar", "acf at lag 1", "autocorrelation|acf", acf(y, plot = FALSE)$acf[2])
slip("q", "Box.test's default type", "Box-Pierce", Box.test(resid(fit), 6)$statistic)
slip("q", "Box.test of the series", "residual|leaves out `previous`", Box.test(y, 6, "Ljung")$statistic)
slip("both", "arima(method = CSS)", "conditional|CSS", coef(arima(y, c(1, 0, 1), method = "CSS"))[1:2])

d <- use("08-dynamics/dealer-stocks")
d$previous <- c(NA, head(d$stock, -1))
fit <- lm(stock ~ sales + rate + previous, d)
slip("speed_hat", "the lag's coefficient itself", "one minus", coef(fit)[4])
slip("desired", "the short-run coefficients", "divi|leaves out", coef(fit)[2:3])
slip("se", "the standard error of sales", "`sales`|delta", se(vcov(fit))[2])

d <- use("08-dynamics/housing-pipeline")
X <- embed(d$permits, 8)
slip("se_free", "the third column, which is lag 2", "lag2", se(vcov(lm(d$finished[-(1:7)] ~ X)))[4])

d <- use("08-dynamics/pump-prices")
n <- nrow(d)
slip("slopes", "levels", "level|differenc", coef(lm(pump[-1] ~ wholesale[-1] + wholesale[-n] + pump[-n], d))[2:4])

d <- use("09-instruments/best-instrument")
fit <- ivreg(luse ~ lprice | gas + rain, data = d)
slip("se_2sls", "summary(ivreg)", "classical", se(vcov(fit))[2])
slip("b", "2SLS", "2SLS|iv.luse", coef(fit)[2])

d <- use("09-instruments/cigarette-taxes")
fit <- ivreg(lpacks ~ lprice | salestax + freight + excise, data = d)
slip("b_all", "OLS", "OLS", coef(lm(lpacks ~ lprice, d))[2])
slip("s_all", "the Wu-Hausman row", "Hausman", summary(fit, diagnostics = TRUE)$diagnostics[2, 3])
slip("s_all", "R2 not multiplied by n", "\\bn\\b", summary(lm(resid(fit) ~ salestax + freight + excise, d))$r.squared)

d <- use("09-instruments/iv-in-large-samples")
slip("estimate", "two lm calls", "second.stage", coef(summary(lm(sick ~ fitted(lm(visits ~ distance, d)), d)))[2, 1:2])
slip("patients", "the correlation not squared", "squar", nrow(d) * cor(d$visits, d$distance))

d <- use("10-systems/brand-loyalty")
d$last_sales <- c(NA, head(d$sales, -1))
d$last_ads <- c(NA, head(d$ads, -1))
fit <- ivreg(sales ~ last_sales + ads | last_ads + ads, data = d)
slip("se", "NeweyWest(fit, lag = 5)", "prewhit", se(NeweyWest(fit, lag = 5))[2])
slip("se", "sandwich(fit)", "HC0", se(sandwich(fit))[2])

d <- use("10-systems/egg-market")
slip("strength", "coefficients for t statistics", "coefficient|estimate", coef(lm(lprice ~ income + feed, d))[2:3])
slip("reduced", "cbind of the two equations", "transpos", coef(lm(cbind(lprice, lsold) ~ income + feed, d))[2:3, ])

d <- use("11-extremum-estimators/used-trucks")
slip("final", "OLS in logs", "\\blog", abs(coef(summary(lm(log(price) ~ age, d)))[2, 1:2]))

d <- use("12-gmm/best-weight")
slip("S_hat", "cov()", "n − 1", cov(d))

d <- use("12-gmm/cement-hauls")
slip("b_identity", "ivreg", "2SLS", coef(ivreg(lsold ~ lprice | haul + power, data = d))[2])

d <- use("12-gmm/value-of-time")
slip("b", "gmm(vcov = iid)", "2SLS", coef(gmm(lriders ~ fare + hours, ~ hours + toll + diesel + rivals, data = d, vcov = "iid"))[2:3])

d <- use("13-nonparametrics/credit-cutoff")
slip("h_rule", "bw.nrd0", "nrd0", bw.nrd0(d$score))

d <- use("13-nonparametrics/peak-load")
slip("cv_parabola", "temp^2 without I()", "temp\\^2", with(list(f = lm(demand ~ temp + temp^2, d)), mean((resid(f) / (1 - hatvalues(f)))^2)))
slip("cv_parabola", "the sum, not the mean", "sum", with(list(f = lm(demand ~ temp + I(temp^2), d)), sum((resid(f) / (1 - hatvalues(f)))^2)))

d <- use("14-treatment-effects/school-lottery")
slip("se", "vcovHC(type = HC1)", "HC1", se(vcovHC(ivreg(score ~ attends | won, data = d), type = "HC1"))[2])
slip("late", "OLS on attendance", "OLS|`ols", coef(lm(score ~ attends, d))[2])

d <- use("14-treatment-effects/tuition-grant")
h <- given("Take \\$h = ([0-9.]+)")
d <- transform(d, x = exam - given("score ([0-9.]+) or more"))
d <- transform(d, z = x >= 0, w = pmax(1 - abs(x) / h, 0))
slip("takeup", "one slope on both sides", "slope", coef(lm(college ~ z + x, d, weights = w))[2])
slip("offer", "all rows", "all (the )?rows|bandwidth", coef(lm(lpay ~ z * x, d))[2])

d <- use("exam-1-midterm/ice-cream")
fit <- lm(sales ~ temp, d)
slip("white_stat", "bptest(fit)", "Breusch-Pagan", bptest(fit)$statistic)
slip("rho_hat", "dwtest", "Durbin", dwtest(fit)$statistic)
slip("se", "NeweyWest(prewhite = FALSE, adjust = TRUE)", "factor|adjust", se(NeweyWest(fit, 4, prewhite = FALSE, adjust = TRUE))[2])

d <- use("exam-2-final/home-insulation")
fit <- glm(insulated ~ age, binomial, d)
slip("score", "predict without type", "index|response", predict(fit, data.frame(age = given("that is ([0-9]+) years"))))
slip("ate", "the difference of means", "difference|weight", coef(lm(gas ~ insulated, d))[2])

d <- use("exam-2-final/island-multiplier")
fit <- ivreg(spending ~ income | tourism + aid, data = d)
slip("strength", "diagnostics with sandwich", "HC0|robust", summary(fit, vcov = sandwich, diagnostics = TRUE)$diagnostics[1, 3])
slip("hausman_stat", "the Sargan row", "Sargan", summary(fit, diagnostics = TRUE)$diagnostics[3, 3])
