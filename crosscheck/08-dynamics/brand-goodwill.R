library(lmtest)
d <- read.csv("brand.csv")
fit <- lm(d$sales[-1] ~ d$ads[-1] + head(d$sales, -1))
b <- answer("slopes", coef(fit)[-1])
answer("long_run", b[1] / (1 - b[2]))
test <- bgtest(fit)
answer("bg", test$statistic)
answer("verdict", if (test$p.value < 0.05) "No: the errors are serially correlated, so OLS is inconsistent"
  else "Yes: there is no sign of serial correlation, so OLS may be taken as consistent, though not unbiased")
