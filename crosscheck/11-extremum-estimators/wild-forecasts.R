y <- read.csv("survey.csv")$expected
term <- deriv(~ log(1 + (y - theta)^2), "theta", function(theta) NULL, hessian = TRUE)
environment(term) <- environment()
Q <- function(theta) sum(term(theta))
slopes <- function(theta) c(sum(attr(term(theta), "gradient")), sum(attr(term(theta), "hessian")))
newton <- function(theta) -slopes(theta)[1] / slopes(theta)[2]
guess <- given("Start from [^=]*= ([0-9.]+)")
answer("derivatives", slopes(guess))
step <- newton(guess)
answer("full", guess + step)
while (Q(guess + step) >= Q(guess)) step <- step / 2
answer("halved", guess + step)
b <- answer("one_step", median(y) + newton(median(y)))
reach <- 1.96 * sqrt(2 / length(y))
answer("upper", b + reach)
change <- b - given("centre was ([0-9.]+)")
answer("verdict", if (abs(change) <= reach) "There is no significant change"
  else if (change > 0) "Expectations have risen" else "Expectations have fallen")
