x <- read.csv("banks.csv")$exposure
n <- length(x)
sigma <- x^given("x_i\\^\\{ *([0-9.]+)")
X <- cbind(1, x)
slope_row <- solve(crossprod(X), t(X))[2, ]
answer("exact", sqrt(sum(slope_row^2 * sigma^2)))
fits <- lm(1 + sigma * matrix(rnorm(n * 10000), n) ~ x)
b <- coef(fits)[2, ]
squares <- resid(fits)^2
rejected <- function(variance) mean(abs(b) / sqrt(variance) > qt(0.975, n - 2))
answer("classical", rejected(colSums(squares) / (n - 2) * solve(crossprod(X))[2, 2]))
answer("robust", rejected(colSums(slope_row^2 * squares)))
answer("lever", max(hat(x)))
