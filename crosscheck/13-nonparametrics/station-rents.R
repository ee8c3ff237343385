d <- read.csv("flats.csv")
h <- given("h = ([0-9.]+)")
breakeven <- given("more than \\D*([0-9.]+) a square")
local <- function(a) coef(lm(rent ~ I(km - a), d, weights = dnorm((km - a) / h)))
nw <- answer("nw", weighted.mean(d$rent, dnorm(d$km / h)))
b <- answer("linear", local(0))
answer("bias", b[2] * weighted.mean(d$km, dnorm(d$km / h)))
answer("slope_inside", local(2)[2])
answer("edge", c("E[sum(w_i (alpha + beta x_i + e_i))] / sum(w_i)",
  "(alpha sum(w_i) + beta sum(w_i x_i) + sum(w_i E[e_i])) / sum(w_i)", "alpha + beta sum(w_i x_i) / sum(w_i)"))
answer("verdict", if (nw > breakeven) "Yes, and both estimators say so"
  else if (b[1] > breakeven) "Yes, although Nadaraya-Watson says no" else "No, and both estimators say so")
