fit <- lm(food ~ income + members, read.csv("households.csv"))
b <- answer("b", coef(fit)["income"])
plain <- answer("se_plain", sqrt(vcov(fit)[2, 2]))
se <- answer("se", sqrt(sandwich::vcovHC(fit, type = "HC1")[2, 2]))
t <- answer("t", (b - 0.1) / se)
answer("verdict", if (abs(t) > 1.96) "Reject, and the classical test agrees"
  else if (abs(b - 0.1) / plain > 1.96) "Do not reject, although the classical test would" else "Do not reject, and the classical test agrees")
