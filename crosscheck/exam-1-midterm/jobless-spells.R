library(AER)
fit <- lm(months ~ bonus, read.csv("spells.csv"))
V <- vcovHC(fit, type = "HC1")
answer("se_slope", sqrt(V[2, 2]))
gain <- answer("gain", unlist(deltaMethod(fit, "1 / (b0 + b1) - 1 / b0", vcov. = V, parameterNames = c("b0", "b1"))[1:2]))
W <- answer("statistic", ((gain[1] - 0.03) / gain[2])^2)
answer("rate", c("(-1 / mu^2)^2 Avar(sqrt(n) (m - mu))", "sigma^2 / mu^4"))
answer("verdict", if (W <= qchisq(0.95, 1)) "The data are compatible with breaking even"
  else paste("The bonus does significantly", if (gain[1] > 0.03) "better" else "worse", "than break even"))
