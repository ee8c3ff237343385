d <- read.csv("cars.csv")
slope <- function(rows) coef(summary(lm(price ~ mileage, rows)))[2, 1:2]
answer("first", slope(head(d, 50)))
se <- answer("all", slope(d))[2]
needed <- answer("needed", nrow(d) * (se / given("standard error of ([0-9.]+)"))^2)
answer("verdict", c(if (needed <= 3000) "She can expect to reach her target by then", "The slope converges to the truth, although the errors are skewed"))
answer("limit", c("b = beta + (X'X/n)^-1 X'e/n", "X'e/n -> 0", "plim(b) = beta + Q^-1 * 0", "= beta"))
answer("noise_limit", c("plim(e'e/(n-k)) - plim(e'X (X'X)^-1 X'e/(n-k))", "sigma^2 - plim(e'X/n) plim(X'X/n)^-1 plim(X'e/n)", "sigma^2"))
