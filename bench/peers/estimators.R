# Prints the mean CPU time in milliseconds of each call that EstimatorBenchmark shares with base R.
set.seed(1)
n <- 300
x <- runif(n, 1, 10)
w <- rnorm(n)
y <- 2 * x^1.5 + 3 * rnorm(n)
d <- x / 3 + w + rnorm(n) > 2
g <- rgamma(n, 4)
s <- arima.sim(list(ma = c(0.5, 0.2)), n)

left_out <- function(estimate) {
  mean(vapply(seq_len(n), function(i) y[i] - estimate(x[-i] - x[i], y[-i]), 0)^2)
}
calls <- list(
  function() vcov(nls(y ~ a * x^b, start = c(a = 1, b = 1))),
  function() {
    loss <- function(p) -sum(dgamma(g, p[1], p[2], log = TRUE))
    optim(c(1, 1), loss, method = "L-BFGS-B", lower = 1e-6, hessian = TRUE)
  },
  function() vcov(glm(d ~ x + w, family = binomial("logit"))),
  function() vcov(glm(d ~ x + w, family = binomial("probit"))),
  function() arima(s, c(1, 0, 1), method = "CSS"),
  function() left_out(function(u, v) lm.wfit(cbind(1, u), v, dnorm(u))$coefficients[1]),
  function() left_out(function(u, v) weighted.mean(v, dnorm(u))),
  function() nnet::nnet(scale(x), scale(y), size = 4, decay = 0.001, linout = TRUE, maxit = 5000, trace = FALSE)
)
for (call in calls) {
  call()
  cat(1000 * system.time(for (i in 1:30) call())[["user.self"]] / 30, "\n")
}
