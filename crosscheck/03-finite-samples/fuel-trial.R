fit <- lm(fuel ~ cargo + hills, read.csv("trips.csv"))
v <- given("deviation of ([0-9.]+) litres")^2
bound <- answer("floor_slope", sqrt(v * summary(fit)$cov.unscaled["cargo", "cargo"]))
answer("floor_v", 2 * v^2 / nobs(fit))
answer("var_s2", 2 * v^2 / df.residual(fit))
answer("verdict", if (given("has a standard deviation of ([0-9.]+), and") < bound) "The claim is impossible"
  else "The claim is possible, but OLS is more precise and costs nothing")
answer("about_beta", c("Var((X'y - X'X beta)/v)", "1/v^2 X'(v I) X", "1/v X'X"))
answer("about_v", c("grad(L, v) = -n/(2 v) + e'e/(2 v^2)", "-E[n/(2 v^2) - e'e/v^3]", "-n/(2 v^2) + n v/v^3", "n/(2 v^2)"))
