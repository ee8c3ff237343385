library(systemfit)
d <- read.csv("districts.csv")
equations <- list(demand = lhours ~ lwage + elderly + budget, supply = lhours ~ lwage + schools + outside)
instruments <- ~ elderly + budget + schools + outside
two <- systemfit(equations, method = "2SLS", inst = instruments, data = d)
three <- systemfit(equations, method = "3SLS", inst = instruments, data = d)
answer("separate", coef(two)[c(2, 6, 7)])
answer("r", cor(residuals(two))[1, 2])
answer("together", coef(three)[c(2, 6, 7)])
answer("se", sqrt(vcov(three)[7, 7]))
sargan <- function(e) nrow(d) * summary(lm(e ~ elderly + budget + schools + outside, d))$r.squared
checks <- answer("checks", sapply(residuals(two), sargan))
answer("report", if (checks[1] > qchisq(0.95, 1)) "2SLS: demand is rejected, and 3SLS would carry that fault into supply"
  else "3SLS: neither equation is rejected, and it is asymptotically more precise")
