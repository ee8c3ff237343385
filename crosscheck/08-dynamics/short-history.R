y <- read.csv("parity.csv")$gap
slope <- function(y) .lm.fit(cbind(1, head(y, -1)), y[-1])$coefficients[2]
b <- answer("b", slope(y))
rho <- given("and \\S*rho = ([0-9.]+)")
study <- function(years) mean(replicate(5000, slope(as.numeric(filter(rnorm(years), rho, "recursive")))))
answer("short", study(given("with \\S*T = ([0-9]+)")))
answer("long", study(given("same with \\S*T = ([0-9]+)")))
corrected <- answer("corrected", uniroot(function(r) r - (1 + 3 * r) / (length(y) - 1) - b, c(0, 2), tol = 1e-9)$root)
answer("verdict", c("Under three years, with or without the correction", "Under three years by OLS, but longer once the bias is removed",
  "Longer than three years, with or without the correction")[1 + sum(log(0.5) / log(c(b, corrected)) > 3)])
