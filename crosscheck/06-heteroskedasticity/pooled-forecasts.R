E <- as.matrix(read.csv("misses.csv"))
Omega <- crossprod(E) / nrow(E)
today <- given("three say ([0-9.]+), ([0-9.]+) and ([0-9.]+)")
w <- answer("weights", proportions(solve(Omega, rep(1, 3))))
answer("pooled", coef(MASS::lm.gls(today ~ 1, data.frame(today), W = Omega, inverse = TRUE)))
answer("variances", c(mean(rowMeans(E)^2), mean((E %*% w)^2)))
answer("gap", mean((rowMeans(E) - E %*% w)^2))
answer("broker_role", if (w[2] > 0) "Give it a positive weight: it adds information of its own"
  else "Give it a negative weight: it is most useful for cancelling the error that it shares with the bank")
