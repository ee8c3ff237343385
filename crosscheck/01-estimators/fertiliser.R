d <- read.csv("fields.csv")
k <- given("= 1 \\+ ([0-9.]+) x - ([0-9.]+) x")
mu <- given("mu = ([0-9.]+)")
dose <- given("uses ([0-9.]+) bags")
m <- function(x) 1 + k[1] * x - k[2] * x^2
expect <- function(f) integrate(function(x) f(x) * dnorm(x, mu, 2.5), mu - 25, mu + 25)$value
slope <- answer("slope", expect(function(x) (x - mu) * m(x)) / 2.5^2)
intercept <- answer("intercept", expect(m) - slope * mu)
answer("b", coef(lm(harvest ~ bags, d))[2])
answer("gap", intercept + slope * dose - m(dose))
answer("verdict", if (m(dose + 1e-4) > m(dose)) "Yes, but by less than the line says" else "No, it would lower her harvest")
answer("projection", c("(E[x y] - E[x] E[y]) / sigma^2",
  "(alpha mu + beta E[x^2] + gamma E[x^3] - mu (alpha + beta mu + gamma E[x^2])) / sigma^2",
  "(beta sigma^2 + 2 gamma mu sigma^2) / sigma^2", "beta + 2 mu gamma"))
