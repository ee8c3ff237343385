a <- given("Home visits[^0-9]+([0-9.]+)[^0-9]+([0-9.]+)")
b <- given("Telephone[^0-9]+([0-9.]+)[^0-9]+([0-9.]+)")
variance <- function(w) w^2 * a[2]^2 + (1 - w)^2 * b[2]^2
w <- answer("weight", optimize(variance, c(0, 1), tol = 1e-9)$minimum)
answer("pooled", weighted.mean(c(a[1], b[1]), c(w, 1 - w)))
answer("se", sqrt(variance(w)))
answer("verdict", if (variance(0.5) < variance(1)) "The simple average dominates the home visits"
  else "The home visits dominate the simple average")
answer("spread", c("w^2 Var(a) + (1-w)^2 Var(b) + 2 w (1-w) Cov(a, b)", "v_a w^2 + v_b (1-w)^2"))
answer("best", "1 - v_a/(v_a + v_b)")
