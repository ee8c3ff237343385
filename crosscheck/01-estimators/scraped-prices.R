n <- given("Today .?n = ([0-9]+)")
a <- given("with .?a = ([0-9.]+)")
p <- given("p = ([0-9]+) / n") / n
answer("bias", p * n^a)
answer("mse", given("sigma = ([0-9.]+)")^2 / n + p * (1 - p) * n^(2 * a) + (p * n^a)^2)
answer("limits", c("It converges in probability to the true rate", if (2 * a < 1) "It converges in mean square to the true rate",
  if (a < 1) "Its bias tends to zero", "Its error, times the square root of n, converges in distribution to a normal"))
answer("risk", c("Var(xbar + g d) + (E[xbar + g d] - mu)^2", "sigma^2/n + g^2 p (1-p) + g^2 p^2", "sigma^2/n + g^2 p"))
