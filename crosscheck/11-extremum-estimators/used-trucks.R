d <- read.csv("trucks.csv")
answer("update", c("inv(G'G) (G'y - G'm_0 + G'G theta_0)", "= inv(G'G) (G'y - G'm_0) + theta_0"))
guess <- c(a = given("new price .{1,5} of (\\d+)"), rate = given("a rate .{1,5} of ([0-9.]+)"))
model <- price ~ a * exp(-rate * age)
ssr <- function(p) sum((d$price - p[1] * exp(-p[2] * d$age))^2)
answer("ssr_start", ssr(guess))
once <- suppressWarnings(nls(model, d, start = guess, control = list(maxiter = 1, warnOnly = TRUE)))
stepped <- answer("stepped", coef(once))
answer("ssr_step", ssr(stepped))
final <- answer("final", coef(summary(nls(model, d, start = guess)))["rate", 1:2])
away <- abs(stepped[2] - final[1]) / final[2]
answer("verdict", c("Less than one standard error", "Between one and three standard errors",
  "More than three standard errors")[findInterval(away, c(0, 1, 3))])
