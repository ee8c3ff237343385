d <- read.csv("shops.csv")
tau2 <- cov(d$week1, d$week2)
total <- var(d$week1)
answer("parts", c(tau2, total - tau2))
year <- answer("one_shop", sqrt(tau2 + (total - tau2) / 52))
shops <- which(sqrt(total / 1:52) < year)[1]
answer("shops", if (shops <= 3) "Two or three" else if (shops <= 6) "Four to six" else "Seven to 52")
