d <- read.csv("workers.csv")
cost <- given("more than ([0-9.]+) thousand")
gap <- answer("gap", diff(tapply(d$earnings, d$trained, mean)))
means <- tapply(d$earnings, d[c("schooling", "trained")], mean)
effect <- answer("cate", means[, 2] - means[, 1])[d$schooling]
answer("ate", mean(effect))
att <- answer("att", mean(effect[d$trained == 1]))
answer("selection", gap - att)
answer("split", c("E[y0 + tau + g (d - p) | d = 1] - E[y0 | d = 0]", "mu + s + tau + g (1 - p) - mu", "s + tau + g - g p"))
answer("verdict", if (att <= cost) "Close it: on average it does not pay even for those who come"
  else if (mean(effect[d$trained == 0]) > cost) "Make it compulsory: it pays for those who come, and on average for the rest too"
  else "Keep it voluntary: it pays for those who come, but not on average for the rest")
