d <- read.csv("shoppers.csv")
means <- tapply(d$basket, d$coupon, mean)
variances <- tapply(d$basket, d$coupon, function(x) var(x) / length(x))
answer("se_slope", sqrt(sum(variances)))
gain <- answer("gain", c(diff(log(means)), sqrt(sum(variances / means^2))))
W <- answer("statistic", ((gain[1] - 0.2) / gain[2])^2)
answer("logarithm", c("(1 / mu)^2 Var(x_i)", "(sigma / mu)^2"))
answer("verdict", if (W <= qchisq(0.95, 1)) "The data are compatible with breaking even"
  else paste("The coupon does significantly", if (gain[1] > 0.2) "better" else "worse", "than break even"))
