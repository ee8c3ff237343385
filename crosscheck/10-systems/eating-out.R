d <- read.csv("budgets.csv")
answer("same", c(
  "(kron(I_m, X)' kron(Sigma^-1, I_n) kron(I_m, X))^-1 kron(I_m, X)' kron(Sigma^-1, I_n) y",
  "= kron(Sigma, inv(X'X)) kron(inv(Sigma), X') y",
  "= kron(I_m, inv(X'X) X') y"))
fit <- lm(cbind(groceries, restaurants) ~ lspend + people, d)
b <- answer("slopes", coef(fit)["lspend", ])
C <- answer("C", vcov(fit)[c(2, 5), c(2, 5)])
z <- answer("z", sum(b) / sqrt(sum(C)))
rejections <- (abs(z) > 1.96) + (abs(sum(b)) / sqrt(sum(diag(C))) > 1.96)
answer("verdict", c("Neither of us rejects it", "I reject it, and my colleague misses the effect",
  "Both of us reject a constant food share")[rejections + 1])
