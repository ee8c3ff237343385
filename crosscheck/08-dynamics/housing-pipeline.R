d <- read.csv("building.csv")
y <- d$finished[-(1:7)]
lags <- embed(d$permits, 8)
H <- outer(0:7, 0:2, "^")
free <- lm(y ~ lags)
almon <- lm(y ~ I(lags %*% H))
answer("se_free", sqrt(vcov(free)[5, 5]))
gamma <- answer("gamma", coef(almon)[-1])
answer("w3", (H %*% gamma)[4])
answer("se", sqrt((H %*% vcov(almon)[-1, -1] %*% t(H))[4, 4]))
test <- anova(almon, free)
answer("f", test$F[2])
answer("verdict", if (test$`Pr(>F)`[2] < 0.05) "The free ones: the lag has a shape that no parabola can follow"
  else "The quadratic ones: the restriction passes, and they are far more precise")
