price <- read.csv("plan.csv")$price
sigma <- given("sigma = ([0-9]+).? loaves")
variance <- function(x) sigma^2 * solve(crossprod(cbind(1, x)))
V <- answer("V", variance(price))
plan <- answer("sd_plan", sqrt(V[2, 2]))
ends <- answer("sd_ends", sqrt(variance(rep(given("between ([0-9.]+) and ([0-9.]+) euros"), length(price) / 2))[2, 2]))
answer("shops", length(price) * plan^2 / ends^2)
target <- given("at most ([0-9.]+)")
answer("verdict", c(if (plan <= target) "Her plan meets the target", if (ends <= target) "Your plan meets the target",
  "If demand is linear, both plans give an unbiased slope"))
answer("centre", c("(X'X)^-1 X' E[y]", "(X'X)^-1 X'X beta", "beta"))
answer("variance", c("E[(b - beta)(b - beta)']", "E[(X'X)^-1 X'e e'X (X'X)^-1]", "(X'X)^-1 X' E[e e'] X (X'X)^-1", "sigma^2 (X'X)^-1"))
