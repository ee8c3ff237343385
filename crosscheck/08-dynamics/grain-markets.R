library(urca)
d <- read.csv("wheat.csv")
answer("roots", sapply(d, function(y) ur.df(y, "drift", 1)@teststat[1]))
fit <- lm(inland ~ port, d)
answer("slope", coef(fit)[2])
eg <- answer("eg", ur.df(resid(fit), "none", 1)@teststat[1])
answer("pull", coef(lm(diff(d$inland) ~ head(resid(fit), -1) + diff(d$port)))[2])
answer("verdict", if (eg < -3.37) "Yes: the prices are cointegrated, and a gap between them closes over time"
  else "There is no evidence of it: the gap may be a random walk, and the regression in levels spurious")
