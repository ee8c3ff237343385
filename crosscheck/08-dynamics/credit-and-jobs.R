rows <- embed(as.matrix(read.csv("economy.csv")), 3)
fit <- lm(rows[, 1:2] ~ rows[, 3:6])
A <- t(coef(fit)[-1, ])
answer("first", A[, 1:2])
companion <- rbind(A, cbind(diag(2), 0, 0))
answer("unit", (companion %*% companion)[2, 1])
shock <- t(chol(estVar(fit)))[, 1]
answer("orthogonal", c(shock[2], (A[, 1:2] %*% shock)[2]))
test <- anova(lm(rows[, 2] ~ rows[, c(4, 6)]), lm(rows[, 2] ~ rows[, 3:6]))
answer("f", test$F[2])
answer("verdict", if (test$`Pr(>F)`[2] < 0.05) "Past credit helps to predict jobs, given past jobs"
  else "There is no evidence that past credit helps to predict jobs, given past jobs")
