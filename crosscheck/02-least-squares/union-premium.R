d <- read.csv("workers.csv")
gap <- answer("gap", coef(lm(lwage ~ union, d))[2])
x <- resid(lm(union ~ educ + tenure, d))
answer("sxx", sum(x^2))
answer("sxy", sum(x * resid(lm(lwage ~ educ + tenure, d))))
premium <- answer("premium", coef(lm(lwage ~ union + educ + tenure, d))[2])
answer("verdict", if (gap > premium) "Members would earn more anyway, so the raw gap overstates the adjusted one"
  else "Members would otherwise earn less, so the raw gap understates the adjusted one")
answer("partialling", c("M_1 y = M_1 X_2 b_2 + e", "(X_2'M_1 X_2)^-1 X_2'(M_1 X_2 b_2 + e)", "b_2"))
