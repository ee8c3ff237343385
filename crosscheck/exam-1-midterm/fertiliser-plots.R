d <- read.csv("plots.csv")
fit <- lm(extra ~ 0 + dose, d)
b <- answer("estimate", coef(summary(fit))[1, 1:2])
answer("inefficiency", sum((sigma(fit) / (nrow(d) * d$dose))^2) / b[2]^2)
answer("posterior", weighted.mean(c(given("with mean ([0-9.]+)"), b[1]), 1 / c(0.8, b[2])^2))
answer("variance", c("sum(Var(y_i / x_i)) / n^2", "sum(sigma^2 / x_i^2) / n^2"))
answer("verdict", if (pt((b[1] - 5) / b[2], fit$df.residual) > 0.95) "Reject: fertiliser adds more than it costs"
  else "Do not reject: the data do not show that fertiliser pays")
