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

d <- use("01-estimators/fertiliser")
slip("b", "lm(bags ~ harvest)", "revers|swap", coef(lm(bags ~ harvest, d))[2])
slip("b", "coef(fit)[1]", "const|intercept", coef(lm(harvest ~ bags, d))[1])

d <- use("01-estimators/star-manager")
slip("record", "the median", "median", median(d$excess))

d <- use("02-least-squares/advertising")
fit <- lm(sales ~ tv + online, d)
slip("b_tv", "online left out", "leaves out `online", coef(lm(sales ~ tv, d))[2])
slip("se_tv", "vcov(fit)[2, 2]", "variance", vcov(fit)[2, 2])
slip("se_sum", "the covariance ignored", "covariance", sqrt(sum(diag(vcov(fit))[2:3])))

d <- use("02-least-squares/sales-growth")
slip("r2", "adj.r.squared", "adjusted", summary(lm(growth ~ research, d))$adj.r.squared)
slip("r2", "the correlation", "correlation|root", cor(d$growth, d$research))

d <- use("02-least-squares/ten-flats")
slip("b", "slope before intercept", "order", rev(coef(lm(rent ~ area, d))))

d <- use("03-finite-samples/returns-to-scale")
fit <- lm(output ~ labour + capital, d)
slip("ssr", "sigma(fit)", "standard error|standard deviation", sigma(fit))
slip("share", "the restriction not imposed", "restrict", coef(fit)[2])

d <- use("03-finite-samples/utility-beta")
fit <- lm(water ~ market, d)
t <- (coef(fit)[2] - 1) / se(vcov(fit))[2]
slip("t", "the printed t statistic", "zero", coef(summary(fit))[2, 3])
slip("p", "one tail", "one.(tail|side)", pt(-abs(t), nrow(d) - 2))
slip("interval", "confint(level = 0.9)", "90%|one.(tail|side)", confint(fit, level = 0.9)[2, ])
slip("f", "test = Chisq", "chi-squared|Wald", linearHypothesis(fit, c("(Intercept) = 0", "market = 1"), test = "Chisq")$Chisq[2])

d <- use("04-large-samples/food-budgets")
fit <- lm(food ~ income + members, d)
slip("se", "vcovHC(fit)", "HC3", se(vcovHC(fit))[2])

d <- use("04-large-samples/peak-earnings")
d$exper2 <- d$exper^2
fit <- lm(lwage ~ exper + exper2, d)
slip("se", "deltaMethod without vcov.", "classical", deltaMethod(fit, "-exper / (2 * exper2)")$SE)
slip("peak", "the 2 forgotten", "factor|twice", -coef(fit)[2] / coef(fit)[3])

d <- use("05-testing/advertising-mix")
fit <- lm(sales ~ tv + online, d)
slip("cov_b", "vcov(fit)", "classical", vcov(fit)[2:3, 2:3])

d <- use("05-testing/money-illusion")
fit <- lm(lmeals ~ lincome + lprice + lother, d)
both <- c("lincome + lprice + lother = 0", "lincome = 1")
slip("w_hc", "white.adjust = TRUE", "HC3", linearHypothesis(fit, both, test = "Chisq", white.adjust = TRUE)$Chisq[2])
slip("w", "linearHypothesis's F", "\\bF\\b|half", linearHypothesis(fit, both)$F[2])

d <- use("05-testing/left-out-of-wages")
d$e <- resid(lm(lwage ~ educ + exper, d))
slip("lm", "only the new regressors", "leaves out", nrow(d) * summary(lm(e ~ height + looks, d))$r.squared)
slip("p", "pchisq's lower tail", "other tail|lower tail", pchisq(nrow(d) * summary(lm(e ~ educ + exper + height + looks, d))$r.squared, 2))

d <- use("06-heteroskedasticity/school-averages")
slip("b", "weights = 1 / pupils", "weights.*(invers|recipro|upside)", coef(lm(score ~ spending + poverty, d, weights = 1 / pupils))[2])
slip("se", "weights = sqrt(pupils)", "root.*weights|weights.*root", se(vcov(lm(score ~ spending + poverty, d, weights = sqrt(pupils))))[2])

d <- use("06-heteroskedasticity/used-cars")
fit <- lm(lprice ~ age + km + dealer, d)
slip("bp", "studentize = FALSE", "studentize", bptest(fit, studentize = FALSE)$statistic)
slip("bp", "ncvTest(fit)", "fitted", ncvTest(fit)$ChiSquare)
slip("white", "no cross products", "products", bptest(fit, ~ age + km + dealer + I(age^2) + I(km^2), data = d)$statistic)

d <- use("07-serial-correlation/overlapping-returns")
fit <- lm(ahead ~ dividend, d)
slip("se", "NeweyWest(fit, lag = 18)", "prewhit", se(NeweyWest(fit, lag = 18))[2])
slip("se", "NeweyWest(fit)", "prewhit", se(NeweyWest(fit))[2])
slip("se", "vcovHAC(fit)", "vcovHAC", se(vcovHAC(fit))[2])

d <- use("exam-1-midterm/freight-rates")
fit <- lm(freight ~ fuel, d)
slip("se", "NeweyWest(fit, lag = 5, adjust = TRUE)", "prewhit", se(NeweyWest(fit, lag = 5, adjust = TRUE))[2])
slip("se", "kernHAC(fit)", "kernHAC", se(kernHAC(fit))[2])
slip("rho_hat", "1 - DW / 2", "Durbin", 1 - dwtest(fit)$statistic / 2)

d <- use("07-serial-correlation/forecast-errors")
miss <- d$actual - d$forecast
slip("q", "Box.test(miss, 8)", "Box-Pierce", Box.test(miss, 8)$statistic)
slip("q", "Box.test without lag", "one lag", Box.test(miss, type = "Ljung")$statistic)
slip("first", "acf(miss)$acf[1:3]", "lag 0|lag too", acf(miss, plot = FALSE)$acf[1:3])

d <- use("07-serial-correlation/heating-oil")
slip("b_pw", "OLS", "OLS", coef(lm(lsales ~ lprice + cold, d))[2])

d <- use("07-serial-correlation/smooth-returns")
slip("t", "NeweyWest(lm(excess ~ 1), lag = 3)", "prewhit", mean(d$excess) / se(NeweyWest(lm(excess ~ 1, d), lag = 3)))

d <- use("08-dynamics/brand-goodwill")
d$previous <- c(NA, head(d$sales, -1))
fit <- lm(sales ~ ads + previous, d)
slip("bg", "type = F", "\\bF\\b", bgtest(fit, type = "F")$statistic)

d <- use("08-dynamics/two-trends")
three <- list(d$debt, diff(d$debt), d$houses)
slip("tests", "adf.test(x)", "adf.test", sapply(three, function(x) adf.test(x)$statistic))
slip("tests", "ur.df(x, lags = 1)", "ur.df|no constant", sapply(three, function(x) ur.df(x, lags = 1)@teststat[1]))

d <- use("exam-2-final/real-exchange-rate")
slip("dickey", "adf.test(q, k = 0)", "trend", adf.test(d$q, k = 0)$statistic)

d <- use("08-dynamics/grain-markets")
slip("eg", "a drift in the residuals' test", "constant", ur.df(resid(lm(inland ~ port, d)), "drift", 1)@teststat[1])

d <- use("08-dynamics/pass-through")
slip("se", "lags 0 to 4", "one lag", sqrt(sum(vcov(lm(d$dprice[-(1:4)] ~ embed(d$drate, 5)))[-1, -1])))

d <- use("09-instruments/class-size")
fit <- ivreg(score ~ size + poverty | cohort + closure + poverty, data = d)
slip("strength", "the first stage's overall F", "all|overall", summary(lm(size ~ cohort + closure + poverty, d))$fstatistic[1])
slip("b", "poverty not among the instruments", "`poverty`.*instruments", coef(ivreg(score ~ size + poverty | cohort + closure, data = d))[2])

d <- use("exam-2-final/police-and-crime")
d$hat <- fitted(lm(police ~ grant + election, d))
slip("se", "two lm calls", "second.stage", se(vcov(lm(crime ~ hat, d)))[2])
slip("b", "one instrument", "`election`", coef(ivreg(crime ~ police | grant, data = d))[2])
slip("sargan_stat", "the p-value", "p-value", summary(ivreg(crime ~ police | grant + election, data = d), diagnostics = TRUE)$diagnostics[3, 4])

d <- use("09-instruments/fish-market")
d$v <- resid(lm(lprice ~ waves + friday, d))
slip("stat", "the t statistic of v", "\\bt\\b|root", coef(summary(lm(lsold ~ lprice + friday + v, d)))[4, 3])

d <- use("09-instruments/recalled-income")
slip("reliability", "cor", "correlation", cor(d$spring, d$autumn))

d <- use("10-systems/two-airlines")
slip("b", "systemfit's default method", "OLS", coef(systemfit(list(invest_n ~ cash_n + q_n, invest_s ~ cash_s + q_s), data = d))[2])

d <- use("10-systems/nurses")
equations <- list(lhours ~ lwage + elderly + budget, lhours ~ lwage + schools + outside)
slip("se", "method = 2SLS", "2SLS", se(vcov(systemfit(equations, "2SLS", inst = ~ elderly + budget + schools + outside, data = d)))[7])

d <- use("11-extremum-estimators/fishing-grounds")
model <- catch ~ a * boats / (h + boats)
first <- nls(model, d, start = list(a = 100, h = 20))
d$m <- as.vector(fitted(first))
slip("se_nls", "summary(nls)", "classical", se(vcov(first))[2])
slip("weighted", "weights = 1 / m", "root.*weights|weights.*root", coef(nls(model, d, start = coef(first), weights = 1 / m)))

d <- use("11-extremum-estimators/six-tenths-rule")
slip("b", "OLS in logs", "\\blog", coef(lm(log(cost) ~ 0 + log(capacity), d)))

d <- use("11-extremum-estimators/trade-agreements")
fit <- glm(trade ~ lsize + ldist + pact, poisson, d)
slip("printed", "sandwich(fit)", "sandwich|HC0", se(sandwich(fit))[4])

d <- use("12-gmm/four-estimators")
model <- lhours ~ lwage
z <- ~ tax + exports + union + rents
slip("b_two", "gmm's defaults", "R's `gmm", coef(gmm(model, z, data = d))[2])
slip("J", "vcov = MDS, which centres", "cent", specTest(gmm(model, z, data = d, vcov = "MDS"))$test[1])
slip("b_two", "wmatrix = ident", "identity", coef(gmm(model, z, data = d, wmatrix = "ident"))[2])

d <- use("13-nonparametrics/missing-middle")
slip("h", "bw.nrd0", "nrd0", bw.nrd0(d$lsales))
smooth <- density(d$lsales)
slip("heights", "density(x)", "density", approx(smooth$x, smooth$y, c(3, 4.5, 6))$y)

d <- use("13-nonparametrics/food-share")
at <- c(6, given("rich one, \\D*([0-9.]+)"))
slip("by_kernel", "ksmooth(kernel = normal)", "ksmooth", ksmooth(d$lspend, d$food, "normal", given("h = ([0-9.]+)"), x.points = at)$y)

d <- use("13-nonparametrics/station-rents")
slip("nw", "a local line", "local li", coef(lm(rent ~ km, d, weights = dnorm(km / given("h = ([0-9.]+)"))))[1])

d <- use("14-treatment-effects/drip-irrigation")
p <- fitted(glm(drip ~ soil + lacres, binomial, d))
slip("b_soil", "glm without a family", "linear probability", coef(glm(drip ~ soil + lacres, data = d))[2])
slip("ate", "weights not normalised", "normalis", with(d, mean(drip * harvest / p - (1 - drip) * harvest / (1 - p))))

d <- use("14-treatment-effects/exporters")
slip("ate", "Match's default estimand", "ATT", with(d, Match(lwage, exporter, cbind(lsize, skilled)))$est)
slip("att", "Mahalanobis distance", "Mahalanobis", with(d, Match(lwage, exporter, cbind(lsize, skilled), Weight = 2))$est)

d <- use("14-treatment-effects/sunday-trading")
fit <- lm(jobs ~ open + factor(town) + factor(year), d)
slip("panel", "not clustered", "classical|not cluster", c(coef(fit)[2], se(vcov(fit))[2]))
within <- plm(jobs ~ open, d, index = c("town", "year"), effect = "twoways")
slip("panel", "plm's vcovHC", "factor", c(coef(within), se(vcovHC(within))))

d <- use("14-treatment-effects/close-elections")
h <- given("h = ([0-9]+)")
d <- transform(subset(d, abs(margin) < h), won = margin > 0, w = 1 - abs(margin) / h)
slip("se", "summary(lm)", "classical", se(vcov(lm(next_share ~ won * margin, d, weights = w)))[2])
slip("jump", "no kernel weights", "weights|uniform", coef(lm(next_share ~ won * margin, d))[2])
