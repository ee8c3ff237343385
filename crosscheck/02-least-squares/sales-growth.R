d <- read.csv("firms.csv")
fit <- lm(growth ~ research, d)
padded <- summary(lm(growth ~ ., d))
answer("r2", summary(fit)$r.squared)
answer("uncentred", sum(fitted(fit)^2) / sum(d$growth^2))
origin <- answer("no_constant", 1 - deviance(lm(growth ~ 0 + research, d)) / deviance(lm(growth ~ 1, d)))
answer("r2_padded", padded$r.squared)
answer("adjusted", padded$adj.r.squared)
answer("verdict", c("The three extra regressors raised the centred R-squared",
  if (padded$adj.r.squared > summary(fit)$adj.r.squared) "The three extra regressors raised the adjusted R-squared",
  if (origin < 0) "The line without a constant fits worse than the sample mean alone"))
answer("pythagoras", c("(P y)'(P y) + (M y)'(M y)", "y'(P + M) y", "y'y"))
