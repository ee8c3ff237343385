library(AER)
d <- read.csv("patients.csv")
answer("estimate", coef(summary(ivreg(sick ~ visits | distance, data = d)))[2, 1:2])
answer("patients", nrow(d) * summary(lm(visits ~ distance, d))$r.squared)
