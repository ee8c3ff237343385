x <- read.csv("households.csv")$spending
line <- given("spends \\D*([0-9]+) or less")
rate <- answer("rate", ecdf(x)(line))
se <- answer("se", sqrt(rate * (1 - rate) / length(x)))
answer("se_gap", t.test(as.numeric(x > line & x <= 1.5 * line))$stderr)
answer("lognormal", plnorm(line, mean(log(x)), sd(log(x))))
t <- (rate - 0.25) / se
answer("verdict", if (t > qnorm(0.95)) "The rate is significantly above a quarter"
  else if (t > 0) "The estimate is above a quarter, but not significantly" else "The estimate is a quarter or less")
