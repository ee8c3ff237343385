x <- read.csv("claims.csv")$claim
s <- given("mean 1 and standard deviation ([0-9.]+)")
interval <- function(x) mean(x) + c(-1.96, 1.96) * sd(x) / sqrt(length(x))
answer("upper", interval(x)[2])
mu <- answer("mu", exp(1 + s^2 / 2))
ends <- replicate(10000, interval(rlnorm(length(x), 1, s)))
answer("coverage", mean(ends[1, ] <= mu & mu <= ends[2, ]))
answer("verdict", paste("The interval misses too often, and nearly always lies",
  if (sum(ends[2, ] < mu) > sum(ends[1, ] > mu)) "below" else "above", "the true mean"))
