library(AER)
d <- read.csv("harbour.csv")
naive <- lm(lsold ~ lprice + friday, d)
fit <- ivreg(lsold ~ lprice + friday | waves + friday, data = d)
b <- answer("slopes", c(coef(naive)[2], coef(fit)[2]))
answer("rho", coef(lm(lsold ~ lprice + friday + resid(lm(lprice ~ waves + friday, d)), d))[4])
test <- summary(fit, diagnostics = TRUE)$diagnostics["Wu-Hausman", ]
answer("stat", test["statistic"])
answer("contrast", diff(b)^2 / (vcov(fit)[2, 2] - vcov(naive)[2, 2]))
answer("verdict", if (test["p-value"] < 0.05) "IV: the test finds the price endogenous"
  else "OLS: the test finds no endogeneity, and OLS is more precise")
