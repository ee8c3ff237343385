library(AER)
library(gmm)
d <- read.csv("markets.csv")
answer("variance", c(
  "b - beta = (X'Z W Z'X)^-1 X'Z W Z'e",
  "Avar(sqrt(n) (b - beta)) = Avar(((X'Z/n) W (Z'X/n))^-1 (X'Z/n) W Z'e/sqrt(n))",
  "Let A = (G'W G)^-1 G'W",
  "Avar(sqrt(n) (b - beta)) = A Avar(Z'e/sqrt(n)) A'",
  "= A S A'"))
equal <- function(d) gmm(lsold ~ lprice, ~ haul + power, data = d, wmatrix = "ident", vcov = "MDS", centeredVcov = FALSE)
mine <- answer("b_identity", coef(equal(d))[2])
answer("se", sqrt(vcov(equal(d))[2, 2]))
hers <- answer("b_miles", coef(equal(transform(d, haul = 100 * haul)))[2])
fit <- ivreg(lsold ~ lprice | haul + power, data = d)
answer("invariant", c(coef(fit)[2], sqrt(sandwich(fit)[2, 2])))
answer("verdict", c("Both of your estimators are consistent", "Her estimate is nearly IV with the haul as the only instrument",
  if (mine < -1) "By your own estimate demand is elastic, with an elasticity below -1",
  if (hers < -1) "By her estimate demand is elastic, with an elasticity below -1"))
