fit <- lm(fund ~ ., read.csv("returns.csv"))
limit <- given("is below ([0-9.]+)")
answer("reported", sqrt(mean(resid(fit)^2)))
answer("s2", sigma(fit)^2)
upper <- answer("upper", sqrt(deviance(fit) / qchisq(0.05, df.residual(fit))))
answer("verdict", if (upper < limit) "The promise is kept, with 95% confidence"
  else if (sigma(fit) < limit) "The estimate s is within the promise, but a breach cannot be ruled out"
  else "Even the estimate s breaks the promise")
answer("expected", c("tr(E[r r'])", "tr(Var(M e))", "tr(sigma^2 M M')", "(n - k) sigma^2"))
