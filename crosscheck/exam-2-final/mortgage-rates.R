library(urca)
d <- read.csv("rates.csv")
answer("dickey", ur.df(d$policy, type = "drift", lags = 0)@teststat[1])
d$past <- c(NA, head(d$mortgage, -1))
fit <- lm(mortgage ~ past + policy, d)
answer("coefficients", coef(fit)[2:3])
total <- car::deltaMethod(fit, "policy / (1 - past)")
answer("long_run", total$Estimate)
answer("se", total$SE)
answer("missing", c("1 - (1 - phi) (beta + phi (beta + phi beta)) / beta", "1 - (1 - phi^3)", "phi^3"))
t <- (total$Estimate - 1) / total$SE
answer("verdict", if (abs(t) <= 1.96) "The data are compatible with passing on all"
  else paste("It passes on significantly", if (t < 0) "less" else "more", "than all"))
