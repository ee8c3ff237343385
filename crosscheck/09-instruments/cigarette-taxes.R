library(AER)
d <- read.csv("counties.csv")
sargan <- function(fit) summary(fit, diagnostics = TRUE)$diagnostics["Sargan", ]
all <- ivreg(lpacks ~ lprice | salestax + freight + excise, data = d)
safe <- ivreg(lpacks ~ lprice | salestax + freight, data = d)
answer("b_all", coef(all)[2])
answer("s_all", sargan(all)["statistic"])
answer("margin", sargan(all)["statistic"] - qchisq(0.95, sargan(all)["df1"]))
answer("without", c(coef(safe)[2], sargan(safe)["statistic"]))
