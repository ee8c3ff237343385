d <- read.csv("shops.csv")
fit <- lm(profit ~ grant, d)
effect <- answer("effect", coef(fit)[2])
plain <- answer("se_plain", sqrt(vcov(fit)[2, 2]))
answer("spreads", rev(tapply(resid(fit)^2, d$grant, mean)))
se <- answer("se", sqrt(sandwich::vcovHC(fit, type = "HC0")[2, 2]))
t <- answer("t", effect / se)
answer("verdict", c(if (abs(t) > 1.96) "The effect is significant in a robust two-sided test at the 5% level",
  if (se > plain) "The classical standard error is too small, because the smaller group is the noisier"
  else "The classical standard error is too large, because the larger group is the noisier"))
