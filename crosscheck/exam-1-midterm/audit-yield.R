d <- read.csv("audits.csv")
fit <- lm(recovered ~ 0 + hours, d)
b <- answer("estimate", coef(summary(fit))[1, 1:2])
answer("inefficiency", nrow(d) * sigma(fit)^2 / sum(d$hours)^2 / b[2]^2)
answer("posterior", weighted.mean(c(given("with mean ([0-9]+)"), b[1]), 1 / c(12, b[2])^2))
answer("variance", c("Var(sum(y_i)) / sum(x_i)^2", "sum(Var(y_i)) / sum(x_i)^2", "sigma^2 / (n mean(x_i)^2)"))
answer("verdict", if (pt((b[1] - 100) / b[2], fit$df.residual) > 0.95) "Reject: auditing brings in more than it costs"
  else "Do not reject: the data do not show that auditing pays")
