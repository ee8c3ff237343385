d <- read.csv("regions.csv")
fit <- lm(sales ~ tv + online, d)
table <- coef(summary(fit))
answer("b_tv", table["tv", 1])
answer("se_tv", table["tv", 2])
answer("inflation", car::vif(fit)["tv"])
answer("se_apart", sigma(fit) / sqrt(sum((d$tv - mean(d$tv))^2)))
both <- coef(summary(lm(sales ~ tv + I(online - tv), d)))["tv", ]
answer("se_sum", both[2])
answer("verdict", c(if (table["tv", 4] < 0.05) "The slope of television is significant",
  if (table["online", 4] < 0.05) "The slope of online advertising is significant",
  if (both[4] < 0.05) "The sum of the slopes is significant"))
