library(AER)
d <- read.csv("days.csv")
answer("mixture", c(
  "Cov(p, beta*p + v)/Var(p)",
  "= beta + Cov(p, v)/Var(p)",
  "= beta - (sigma_v^2/(beta - alpha)) / ((sigma_u^2 + sigma_v^2)/(beta - alpha)^2)",
  "= beta + (alpha - beta)*sigma_v^2/(sigma_u^2 + sigma_v^2)"))
answer("b_ols", coef(lm(lrides ~ lfare + rain + fuel, d))[2])
demand <- ivreg(lrides ~ lfare + rain | rain + fuel, data = d)
supply <- ivreg(lrides ~ lfare + fuel | rain + fuel, data = d)
b <- answer("slopes", c(coef(demand)[2], coef(supply)[2]))
answer("demand_share", (coef(lm(lrides ~ lfare + rain + fuel, d))[2] - b[1]) / diff(b))
share <- answer("passed_on", b[2] / diff(b))
answer("burden", if (share > 0.5) "Riders, because demand is less elastic than supply"
  else "Drivers, because supply is less elastic than demand")
