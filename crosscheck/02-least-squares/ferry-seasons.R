d <- read.csv("ferry.csv")
by_winter <- coef(lm(riders ~ . - winter, d))
by_spring <- coef(summary(lm(riders ~ . - spring, d)))
answer("summer_gap", by_winter["summer"])
answer("spring_gap", by_winter["spring"])
answer("rebased", by_spring["summer", 1])
answer("level", coef(lm(riders ~ 0 + ., d))["summer"])
answer("verdict", if (by_spring["autumn", 4] >= 0.05) "The difference is not significant"
  else paste("Demand is significantly higher in", if (by_spring["autumn", 1] > 0) "autumn" else "spring"))
