y <- read.csv("prices.csv")$inflation
simple <- lm(y[-1] ~ head(y, -1))
answer("ar", coef(simple)[2])
answer("q", Box.test(resid(simple), 6, "Ljung-Box", fitdf = 1)$statistic)
both <- answer("both", coef(arima(y, c(1, 0, 1)))[1:2])
later <- answer("later", ARMAtoMA(both[1], both[2], 6)[6])
answer("verdict", c("Less than a tenth of a shock is left after six months",
  "Between a tenth and a fifth is left, more than the AR(1) suggests",
  "More than a fifth is left, far more than the AR(1) suggests")[1 + findInterval(later, c(0.1, 0.2))])
