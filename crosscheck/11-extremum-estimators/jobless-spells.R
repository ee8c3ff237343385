y <- read.csv("spells.csv")$weeks
n <- length(y)
answer("equality", c("E[(1/lambda - y)^2] + E[-1/lambda^2]",
  "= 1/lambda^2 - 2 mu/lambda + sigma^2 + mu^2 - 1/lambda^2", "= mu^2 + sigma^2 - 2 mu/lambda"))
fit <- MASS::fitdistr(y, "exponential")
rate <- answer("rate", fit$estimate)
outer_product <- sum((1 / rate - y)^2)
answer("errors", c(fit$sd, 1 / sqrt(outer_product), fit$sd^2 * sqrt(outer_product)))
answer("by_gmm", uniroot(function(l) mean(y^2) - 2 / l^2, c(0.001, 1), tol = 1e-10)$root)
answer("se_gmm", sqrt((factorial(4) - factorial(2)^2) / rate^4 / (4 / rate^3)^2 / n))
z <- answer("z", sqrt(n) * (mean((y - mean(y))^2) / mean(y)^2 - 1) / 2)
answer("verdict", if (abs(z) <= 1.96) "The equality is not rejected, and maximum likelihood is the more precise estimator"
  else if (z > 0) "Spells vary too much to be exponential, and the Hessian standard error is too small"
  else "Spells vary too little to be exponential, and the Hessian standard error is too large")
