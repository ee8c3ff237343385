d <- read.csv("fuel.csv")
p <- embed(diff(d$pump), 2)
w <- embed(diff(d$wholesale), 2)
b <- answer("slopes", coef(lm(p[, 1] ~ w + p[, 2]))[-1])
level <- cumsum(filter(c(b[1:2], rep(0, 200)), b[3], "recursive"))
answer("two_weeks", level[3])
answer("long_run", level[200])
answer("reading", c("A shock to the error shifts the level of the pump price for good", "The constant is a trend in the level of the pump price",
  if (level[3] > 0.8 * level[200]) "More than four fifths of the long-run effect has arrived by week 2"))
