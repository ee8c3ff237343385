entries <- function(name) matrix(given(paste0("hat ", name, " = .*?matrix", strrep("[^0-9]+([0-9.]+)", 4))), 2)
Q <- entries("Q")
S <- entries("S")
letter <- given("For ([0-9]+) firms the slope is ([0-9.]+)")
V <- answer("V", solve(Q) %*% S %*% solve(Q))
se <- answer("se", sqrt(V[2, 2] / letter[1]))
plain <- answer("se_plain", sqrt(S[1, 1] * solve(Q)[2, 2] / letter[1]))
rejects <- abs(letter[2] - 1) / c(se, plain) > 1.96
answer("verdict", if (rejects[1]) "Reject, with either standard error"
  else if (rejects[2]) "Do not reject, although assuming a constant variance would" else "Do not reject, with either standard error")
answer("general", c("Avar(sqrt(n) (X'X)^-1 X'e)", "plim(X'X/n)^-1 Avar(X'e/sqrt(n)) plim(X'X/n)^-1", "Q^-1 S Q^-1"))
answer("constant", c("Q^-1 (sigma^2 Q) Q^-1", "sigma^2 Q^-1"))
