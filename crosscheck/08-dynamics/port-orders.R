library(glmnet)
d <- read.csv("port.csv")
y <- d$arrivals[-(1:9)]
lags <- embed(d$orders, 10)
answer("largest", max(glmnet(lags, y)$lambda))
w <- coef(glmnet(lags, y, lambda = given("lasso with .*?= ([0-9.]+)")))[-1]
answer("lags", paste("Lag", which(w != 0) - 1))
answer("shrunk", sum(w))
answer("refitted", sum(coef(lm(y ~ lags[, w != 0]))[-1]))
