library(AER)
library(gmm)
d <- read.csv("routes.csv")
first <- ivreg(lriders ~ fare + hours | hours + toll + diesel + rivals, data = d)
W <- solve(crossprod(model.matrix(first, "instruments") * resid(first)) / nrow(d))
weighted <- function(model, d) gmm(model, ~ hours + toll + diesel + rivals, data = d, weightsMatrix = W, vcov = "TrueFixed")
free <- weighted(lriders ~ fare + hours, d)
answer("b", coef(free)[-1])
value <- deltaMethod(coef(free)[-1], "hours / fare", vcov. = vcov(free)[-1, -1])
answer("se", value$SE)
official <- given("an hour at (\\d+) dollars")
wald <- answer("wald_stat", ((value$Estimate - official) / value$SE)^2)
distance <- function(v) c(nrow(d) * (weighted(lriders ~ cost, transform(d, cost = fare + v * hours))$objective - free$objective))
critical <- qchisq(0.95, 1)
rejects <- answer("distance", distance(official)) > critical
end <- function(far) uniroot(function(v) distance(v) - critical, sort(c(value$Estimate, far)), tol = 1e-6)$root
answer("interval", c(end(0), end(500)))
answer("verdict", c("Neither test rejects its value",
  "Only the Wald test rejects, and it would not if the hypothesis were written without a ratio",
  "Only the distance test rejects, and it does not depend on how the hypothesis is written",
  "Both tests reject its value")[1 + (wald > critical) + 2 * rejects])
