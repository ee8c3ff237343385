library(AER)
d <- read.csv("cars.csv")
fit <- lm(lprice ~ age + km + dealer, d)
bp <- bptest(fit)
white <- bptest(fit, ~ (age + km + dealer)^2 + I(age^2) + I(km^2) + I(dealer^2), data = d)
answer("bp", bp$statistic)
answer("white", white$statistic)
answer("freedom", sprintf("Chi-squared with %d degrees of freedom", white$parameter))
answer("ratio", sqrt(vcovHC(fit, "HC0")[2, 2] / vcov(fit)[2, 2]))
answer("verdict", c("Neither rejects: one margin of error for all cars is defensible",
  "Only Breusch-Pagan rejects: White's further columns dilute the evidence",
  "Only White's test rejects: the variance moves, but not along a straight line in the regressors",
  "Both reject a constant variance")[1 + (bp$p.value < 0.05) + 2 * (white$p.value < 0.05)])
