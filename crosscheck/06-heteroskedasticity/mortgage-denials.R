d <- read.csv("applications.csv")
p <- fitted(lm(denied ~ burden + late, d))
answer("lowest", min(p))
p <- pmin(pmax(p, 0.05), 0.95)
fit <- lm(denied ~ burden + late, d, weights = 1 / (p * (1 - p)))
answer("slopes", coef(fit)[2:3])
answer("se", sqrt(vcov(fit)[2, 2]))
ends <- confint(fit, "burden") * 0.1
answer("verdict", if (ends[1] > 0.06) "The effect is significantly larger"
  else if (ends[2] < 0.06) "The effect is significantly smaller" else "The data are compatible with the bank's figure")
