library(sandwich)
d <- read.csv("towns.csv")
m <- answer("means", tapply(d$jobs, list(d$reform, d$year >= 4), mean))
answer("did", diff(m[, 2] - m[, 1]))
clustered <- function(fit, rows) c(coef(fit)[2], sqrt(vcovCL(fit, cluster = rows$town, type = "HC1")[2, 2]))
panel <- answer("panel", clustered(lm(jobs ~ open + factor(town) + factor(year), d), d))
early <- subset(d, year <= 3)
trend <- answer("pretrend", clustered(lm(jobs ~ I(reform * year) + factor(town) + factor(year), early), early))
answer("double", c("E[kappa + tau + u1 - u0 - e1 + e0]", "kappa + tau"))
answer("verdict", if (abs(trend[1]) > 2 * trend[2]) "The groups were already drifting apart, so the estimate cannot be read as the reform's effect"
  else paste("No sign of different trends before, and",
    if (abs(panel[1]) > 2 * panel[2]) "the reform significantly raised jobs" else "no significant effect of the reform"))
