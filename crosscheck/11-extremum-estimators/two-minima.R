y <- read.csv("inflation.csv")$change
answer("bound", "rho + r - 2*theta/(theta^2 + 1)")
r <- answer("r", acf(y, plot = FALSE)$acf[2])
Q <- function(theta) (r - theta / (1 + theta^2))^2
minima <- answer("minima", c(optimize(Q, c(-1, 0))$minimum, optimize(Q, c(-10, -1))$minimum))
answer("verdict", if (minima[2] < -given("searches over [^[]*\\[-\\{?([0-9.]+)")) "Yes: the set is compact and holds just one of the minimisers"
  else "No: the set holds both minimisers, so identification fails")
