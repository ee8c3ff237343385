library(gmm)
d <- read.csv("regions.csv")
fit <- function(..., centred = FALSE) {
  gmm(lhours ~ lwage, ~ tax + exports + union + rents, data = d, vcov = "MDS", centeredVcov = centred, ...)
}
two <- fit()
answer("b_two", coef(two)[2])
answer("J", specTest(two)$test[1])
answer("J_centred", specTest(fit(centred = TRUE))$test[1])
answer("b_iterated", coef(fit(type = "iterative"))[2])
answer("b_cue", coef(fit(type = "cue", t0 = coef(two)))[2])
p <- answer("p", specTest(two)$test[2])
answer("verdict", if (p < 0.05) "Reject the model: no coefficients fit all the moments, and J would grow with the sample"
  else "Do not reject: the moments agree within sampling error, which does not prove them valid")
