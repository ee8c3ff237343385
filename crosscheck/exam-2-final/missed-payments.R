library(sandwich)
y <- read.csv("borrowers.csv")$late
n <- length(y)
fit <- glm(cbind(y, 12 - y) ~ 1, binomial)
p <- answer("p_ml", plogis(coef(fit)))
answer("errors", p * (1 - p) * sqrt(c(vcov(fit), sandwich(fit))))
g <- function(p) cbind(y - 12 * p, y^2 - 12 * p - 132 * p^2)
W <- solve(crossprod(g(p)) / n)
best <- nlminb(p, function(p) n * drop(colMeans(g(p)) %*% W %*% colMeans(g(p))))
answer("p_gmm", best$par)
answer("j_stat", best$objective)
answer("information", c("-E[-y / p^2 - (m - y) / (1 - p)^2]", "m / p + m / (1 - p)"))
answer("verdict", if (best$objective > qchisq(0.95, 1)) "Reject the model: report the sandwich, since the information equality is in doubt"
  else "Do not reject: one risk for all fits both moments")
