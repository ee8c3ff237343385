fit <- lm(lwage ~ exper + I(exper^2), read.csv("careers.csv"))
answer("b", coef(fit)[-1])
peak <- car::deltaMethod(fit, "-b1 / (2 * b2)", vcov. = sandwich::vcovHC(fit, type = "HC1"), parameterNames = c("b0", "b1", "b2"))
answer("peak", peak$Estimate)
answer("se", peak$SE)
ends <- answer("interval", c(peak[["2.5 %"]], peak[["97.5 %"]]))
answer("verdict", if (ends[1] <= 30 && 30 <= ends[2]) "The data are compatible with a peak at 30 years"
  else paste("Pay peaks significantly", if (ends[2] < 30) "earlier" else "later", "than it assumes"))
answer("spread", c("grad(theta, b_1) = -1/(2 b_2)", "grad(theta, b_2) = b_1/(2 b_2^2)", "(b_2^2 v_1 - 2 b_1 b_2 c + b_1^2 v_2) / (4 b_2^4)",
  "(v_1 / 4 + theta c + theta^2 v_2) / b_2^2"))
