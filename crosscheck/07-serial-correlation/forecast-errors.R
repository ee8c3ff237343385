miss <- with(read.csv("payrolls.csv"), actual - forecast)
r <- acf(miss, lag.max = 8, plot = FALSE)$acf[-1]
answer("first", r[1:3])
answer("outside", c("None", "One", "Two", "Three or more")[1 + min(3, sum(abs(r) > 1.96 / sqrt(length(miss))))])
test <- Box.test(miss, 8, "Ljung-Box")
answer("q", test$statistic)
answer("p", test$p.value)
answer("verdict", if (test$p.value < 0.05) "The errors are predictable: the panel is slow to take in news"
  else "There is no evidence that past errors predict the next")
