d <- read.csv("imports.csv")
fit <- lm(d$dprice[-(1:5)] ~ embed(d$drate, 6))
w <- answer("weights", coef(fit)[-1])
total <- answer("long_run", sum(w))
t <- (total - 1) / answer("se", sqrt(sum(vcov(fit)[-1, -1])))
answer("mean_lag", weighted.mean(0:5, w))
answer("median_lag", c("Lag 0", "Lag 1", "Lag 2", "Lag 3 or later")[min(4, which(cumsum(w) >= total / 2))])
answer("verdict", if (abs(t) < qt(0.975, fit$df.residual)) "The data are compatible with complete pass-through"
  else if (t < 0) "No: foreign suppliers absorb part of a depreciation" else "No: import prices rise by more than the depreciation")
