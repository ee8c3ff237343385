x <- read.csv("applicants.csv")$score
n <- length(x)
a <- given("is below ([0-9]+)")
f <- function(at) dnorm(at, mean(x), sd(x))
b <- (f(a + 0.1) - 2 * f(a) + f(a - 0.1)) / 0.01 / 2
v <- f(a) / (2 * sqrt(pi))
best <- answer("h_best", optimize(function(h) log(b^2 * h^4 + v / (n * h)), c(1, 100))$minimum)
h <- answer("h_rule", 1.06 * sd(x) * n^-0.2)
answer("balance", (b * h^2)^2 / (v / (n * h)))
answer("growth", (1 - given("to be ([0-9]+)% lower") / 100)^-2.5)
answer("optimum", "(4 n b^2 / v)^(-0.2)")
answer("verdict", if (h > best) "It smooths too much: a narrower window would save more in squared bias than it costs in variance"
  else "It smooths too little: a wider window would save more in variance than it costs in squared bias")
