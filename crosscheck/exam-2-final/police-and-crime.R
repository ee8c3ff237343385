library(AER)
fit <- summary(ivreg(crime ~ police | grant + election, data = read.csv("cities.csv")), diagnostics = TRUE)
answer("strength", fit$diagnostics[1, "statistic"])
answer("b", coef(fit)[2, 1])
answer("se", coef(fit)[2, 2])
answer("sargan_stat", fit$diagnostics["Sargan", "statistic"])
answer("invalid", c("plim(z'y / n) / plim(z'x / n)", "(beta pi_1 s + gamma s) / (pi_1 s)", "beta + gamma / pi_1"))
answer("verdict", if (fit$diagnostics["Sargan", "p-value"] < 0.05) "The instruments disagree, so the 2SLS estimate cannot be trusted"
  else "The instruments agree, and police significantly reduce crime")
