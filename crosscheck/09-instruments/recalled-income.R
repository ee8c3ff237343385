library(AER)
d <- read.csv("households.csv")
b <- answer("b_ols", coef(lm(lspend ~ spring, d))[2])
r <- answer("reliability", cov(d$spring, d$autumn) / var(d$spring))
answer("corrected", b / r)
se <- answer("se", sqrt(vcov(ivreg(lspend ~ autumn | spring, data = d))[2, 2]))
answer("averaged", r / (r + (1 - r) / 2))
z <- (b / r - 0.7) / se
answer("verdict", if (abs(z) <= 1.96) "The data are compatible with 0.7"
  else paste("The elasticity is significantly", if (z < 0) "below" else "above", "0.7"))
