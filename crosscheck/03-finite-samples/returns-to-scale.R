d <- read.csv("breweries.csv")
fit <- lm(output ~ labour + capital, d)
tied <- lm(output ~ I(labour - capital) + offset(capital), d)
returns <- answer("returns", sum(coef(fit)[-1]))
answer("ssr", deviance(fit))
answer("share", coef(tied)[2])
answer("ssr_tied", deviance(tied))
test <- car::linearHypothesis(fit, "labour + capital = 1")
answer("f", test$F[2])
answer("verdict", if (test[2, "Pr(>F)"] >= 0.05) "Constant returns cannot be rejected, so the brewers have not made their case"
  else if (returns > 1) "Returns to scale are increasing, which supports the brewers"
  else "Returns to scale are decreasing, which contradicts the brewers")
answer("rise", c("(X b + e - X c)'(X b + e - X c) - e'e", "(X b - X c)'(X b - X c)", "(c - b)'X'X (c - b)"))
