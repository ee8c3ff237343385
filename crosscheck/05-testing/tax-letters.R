d <- read.csv("pilot.csv")
V <- answer("avar", nrow(d) * vcov(lm(paid ~ gentle + stern, d))[2:3, 2:3])
effect <- given("payments by ([0-9]+) and ([0-9]+)")
planned <- given("allows ([0-9]+) people")
ncp <- function(people, effect) people * mahalanobis(effect, c(0, 0), V)
power <- function(people, effect) 1 - pchisq(qchisq(0.95, 2), 2, ncp(people, effect))
answer("lambda", ncp(planned, effect))
p <- answer("power", power(planned, effect))
answer("halved", power(planned, effect / 2))
answer("needed", ceiling(uniroot(function(people) power(people, effect) - 0.8, c(10, 1e5))$root))
answer("advice", if (p >= 0.8) "It is enough: the power is at least 0.8"
  else if (p > 0.5) "It falls short, though the trial would more likely than not detect the effects"
  else "It falls far short: the trial would more likely than not miss the effects")
