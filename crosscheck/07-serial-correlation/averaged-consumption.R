y <- read.csv("consumption.csv")$growth
r <- answer("r", acf(y, plot = FALSE)$acf[2])
answer("moment", uniroot(function(theta) ARMAacf(ma = theta)[2] - r, c(0.001, 1), tol = 1e-9)$root)
theta <- answer("theta", coef(arima(y, c(0, 0, 1)))["ma1"])
z <- (theta - 0.268) / sqrt((1 - theta^2) / length(y))
answer("verdict", if (abs(z) < 1.96) "Averaging can account for the serial correlation"
  else sprintf("Growth is %s persistent than averaging explains", if (z > 0) "more" else "less"))
