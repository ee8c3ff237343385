x <- read.csv("firms.csv")$lsales
h <- answer("h", 1.06 * sd(x) * length(x)^-0.2)
smooth <- density(x, bw = h, n = 2^14)
f <- answer("heights", approx(smooth$x, smooth$y, c(3, 4.5, 6))$y)
se <- sqrt(f / (2 * sqrt(pi) * length(x) * h))
answer("se", se[2])
ends <- answer("interval", f[2] + c(-1.96, 1.96) * se[2])
clear <- sum(ends[2] < (f - 1.96 * se)[-2])
answer("verdict", c("It overlaps both", "It lies below one of them only", "It lies below both: the referee accepts")[clear + 1])
