library(AER)
fit <- lm(sales ~ tv + online, read.csv("markets.csv"))
V <- vcovHC(fit, "HC0")
answer("cov_b", V[2:3, 2:3])
box <- coefci(fit, vcov. = V, df = Inf)[2:3, ]
answer("interval", box[1, ])
outline <- ellipse(coef(fit)[2:3], V[2:3, 2:3], sqrt(qchisq(0.95, 2)), segments = 5000, draw = FALSE)
answer("reach", max(outline[, 1]))
claims <- list(agency = given("claims that .*?= \\((-?[0-9.]+), (-?[0-9.]+)\\)"),
  board = given("believes in \\S*?\\((-?[0-9.]+), (-?[0-9.]+)\\)"))
w <- sapply(claims, function(claim) linearHypothesis(fit, cbind(0, diag(2)), claim, vcov. = V, test = "Chisq")$Chisq[2])
answer("claims", w)
boxed <- sapply(claims, function(claim) all(claim > box[, 1] & claim < box[, 2]))
answer("verdict", c(sprintf("The %s's claim is inside the ellipse", names(claims)[w < qchisq(0.95, 2)]),
  sprintf("The %s's claim is inside the rectangle", names(claims)[boxed])))
