library(sandwich)
y <- read.csv("fund.csv")$excess
answer("gamma", drop(acf(y, lag.max = 3, type = "covariance", plot = FALSE)$acf))
variance <- drop(NeweyWest(lm(y ~ 1), lag = 3, prewhite = FALSE))
answer("long_run", length(y) * variance)
t <- answer("t", mean(y) / sqrt(variance))
answer("verdict", if (t > 1.96) "Yes, though the evidence is weaker than the usual t statistic suggests"
  else "No: the significance came from ignoring the serial correlation")
