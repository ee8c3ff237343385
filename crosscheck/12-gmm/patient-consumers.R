library(gmm)
d <- read.csv("economy.csv")
x <- cbind(g = d$growth[-1], R = d$gross[-1], one = 1, last_g = head(d$growth, -1), last_R = head(d$gross, -1))
n <- nrow(x)
answer("ridge", sapply(c(1, 10), function(gamma) 1 / mean(x[, "R"] * x[, "g"]^-gamma)))
answer("valid", c("Last quarter's consumption growth", "Last quarter's return"))
moments <- function(p, x) (p[1] * x[, "R"] * x[, "g"]^-p[2] - 1) * x[, 3:5]
minimise <- function(start, S) {
  gmm(moments, x, t0 = start, weightsMatrix = solve(S), vcov = "iid", control = list(reltol = 1e-14, maxit = 5000))
}
first <- minimise(c(1, 2), crossprod(x[, 3:5]) / n)
second <- minimise(coef(first), crossprod(moments(coef(first), x)) / n)
answer("gamma_hat", coef(second)[2])
answer("beta_hat", coef(second)[1])
S <- crossprod(moments(coef(second), x)) / n
answer("se", sqrt(solve(crossprod(second$G, solve(S, second$G)))[2, 2] / n))
rejects <- answer("J", n * second$objective) > qchisq(0.95, 1)
weak <- answer("strength", summary(lm(g ~ last_g + last_R, data.frame(x)))$fstatistic[1]) < 10
answer("verdict", c("The model is not rejected, and risk aversion is well identified",
  "The model is not rejected, but weak instruments make the standard error unreliable",
  "The model is rejected, with instruments that are strong",
  "The model is rejected, but weak instruments make the test itself unreliable")[1 + weak + 2 * rejects])
