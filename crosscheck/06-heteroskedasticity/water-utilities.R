d <- read.csv("utilities.csv")
fit <- lm(cost ~ customers + mains, d, weights = 1 / customers^2)
b <- answer("b", coef(fit)[2])
se <- answer("se", sqrt(vcov(fit)[2, 2]))
X <- model.matrix(fit)
A <- solve(crossprod(X), t(X))
answer("se_ols", sigma(fit) * sqrt((A %*% diag(d$customers^2) %*% t(A))[2, 2]))
t <- (b - given("assumes a coefficient of ([0-9.]+)")) / se
answer("verdict", if (abs(t) < qt(0.975, fit$df.residual)) "The data are compatible with the tariff"
  else sprintf("The marginal cost is significantly %s what the tariff assumes", if (t > 0) "above" else "below"))
