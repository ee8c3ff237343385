library(sandwich)
h <- given("h = ([0-9]+)")
d <- subset(read.csv("elections.csv"), abs(margin) < h)
d$won <- as.numeric(d$margin > 0)
d$w <- 1 - abs(d$margin) / h
answer("crude", coef(lm(next_share ~ won, d))[2])
fit <- lm(next_share ~ won * margin, d, weights = w)
answer("limits", cumsum(coef(fit)[1:2]))
answer("jump", coef(fit)[2])
answer("se", sqrt(vcovHC(fit, type = "HC0")[2, 2]))
placebo <- lm(funds ~ won * margin, d, weights = w)
t <- answer("t_funds", coef(placebo)[2] / sqrt(vcovHC(placebo, type = "HC0")[2, 2]))
answer("verdict", if (abs(t) <= 1.96) "Office wins votes in closely fought towns, and the check on funds raises no doubt"
  else "Narrow winners were already richer than narrow losers, so the jump need not be the effect of office")
