y <- read.csv("graduates.csv")$sent
n <- length(y)
p <- answer("p_ml", optimize(function(p) sum(dgeom(y - 1, p, log = TRUE)), c(0.01, 0.99), maximum = TRUE, tol = 1e-8)$maximum)
hessian <- sum(1 / p^2 + (y - 1) / (1 - p)^2)
answer("errors", c(1 / sqrt(hessian), sqrt(sum((1 / p - (y - 1) / (1 - p))^2)) / hessian))
g <- function(p) cbind(y - 1 / p, y^2 - (2 - p) / p^2)
W <- solve(crossprod(g(p)) / n)
best <- optimize(function(p) n * drop(colMeans(g(p)) %*% W %*% colMeans(g(p))), c(0.01, 0.99))
answer("p_gmm", best$minimum)
answer("j_stat", best$objective)
answer("information", c("-E[-1 / p^2 - (y - 1) / (1 - p)^2]", "1 / p^2 + (1 / p - 1) / (1 - p)^2", "1 / p^2 + 1 / (p (1 - p))"))
answer("verdict", if (best$objective > qchisq(0.95, 1)) "Reject the model: report the sandwich, since the information equality is in doubt"
  else "Do not reject: one chance for all fits both moments")
