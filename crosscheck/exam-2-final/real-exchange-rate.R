library(urca)
q <- read.csv("parity.csv")$q
answer("dickey", ur.df(q, type = "drift", lags = 0)@teststat[1])
past <- head(q, -1)
fit <- lm(q[-1] ~ past)
answer("coefficients", coef(fit))
half <- car::deltaMethod(fit, "log(0.5) / log(past)")
answer("half_life", half$Estimate)
answer("se", half$SE)
answer("forecast", c("E[(e_2 + phi e_1)^2]", "sigma^2 + phi^2 sigma^2"))
t <- (half$Estimate - 4) / half$SE
answer("verdict", if (abs(t) <= 1.96) "The data are compatible with four quarters"
  else paste("Shocks fade significantly", if (t < 0) "faster" else "more slowly", "than that"))
