p <- sapply(c("Slump", "Calm", "Boom"), function(state) given(paste0(state, ".*?(0\\.[0-9]+)")))
x <- -1:1
m <- solve(rbind(p, p * x, c(1, 0, 0)), c(0, 0, given("= ([0-9.]+).? points")))
mse <- given("E\\(e\\^2\\) = ([0-9.]+)")
answer("boom", m[3])
answer("calm", m[2])
answer("curved", sum(p * x^2 * m))
improved <- answer("improved", mse - sum(p * m^2))
answer("verdict", paste("The error is predictable from the state,",
  if (1 - improved / mse > 0.2) "and by enough" else "but by too little", "to change the model"))
