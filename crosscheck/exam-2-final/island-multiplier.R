library(AER)
fit <- summary(ivreg(spending ~ income | tourism + aid, data = read.csv("islands.csv")), diagnostics = TRUE)
answer("strength", fit$diagnostics[1, "statistic"])
answer("b", coef(fit)[2, 1])
answer("se", coef(fit)[2, 2])
answer("hausman_stat", fit$diagnostics["Wu-Hausman", "statistic"])
answer("feedback", c("plim(y'(beta y + e) / n) / plim(y'y / n)", "beta + plim(y'e / n) / plim(y'y / n)", "(beta v_z + v_e) / (v_z + v_e)"))
answer("verdict", if (fit$diagnostics["Wu-Hausman", "p-value"] < 0.05) "Income is endogenous, so use 2SLS"
  else "The bias of OLS is too small for this sample to detect")
