library(AER)
d <- read.csv("pupils.csv")
takeup <- tapply(d$attends, d$won, mean)
answer("shares", c(takeup[1], diff(takeup), 1 - takeup[2]))
answer("itt", coef(lm(score ~ won, d))[2])
fit <- ivreg(score ~ attends | won, data = d)
late <- answer("late", coef(fit)[2])
se <- answer("se", sqrt(vcovHC(fit, type = "HC1")[2, 2]))
answer("offer", c("E[y0 + g d1 | z = 1] - E[y0 + g d0 | z = 0]", "E[g d1] - E[g d0]", "p tau + (1 - p) r kappa - (1 - p) r kappa", "tau p"))
t <- (late - 5) / se
answer("verdict", if (abs(t) <= 1.96) "The data are compatible with 5 points"
  else paste("They gain significantly", if (t < 0) "less" else "more", "than 5 points"))
