library(gmm)
x <- read.csv("claims.csv")$claim
answer("ratio", c("(a^2/lambda^2) / (a*(a + 1)/lambda^2 - a^2/lambda^2)", "= a^2 / (a*(a + 1) - a^2)", "= a"))
answer("inverse", "1/(m_2/m_1 - m_1)")
moments <- function(p, x) cbind(x - p[1] / p[2], x^2 - p[1] * (p[1] + 1) / p[2]^2)
p <- answer("estimates", c(mean(x)^2, mean(x)) / (mean(x^2) - mean(x)^2))
fit <- evalGmm(moments, x, t0 = p, tetw = p, vcov = "iid")
answer("G", fit$G)
z <- (p[1] - 2) / answer("se", sqrt(vcov(fit)[1, 1]))
answer("verdict", if (abs(z) <= 1.96) "Do not reject"
  else sprintf("Reject: relative to their mean, claims vary %s than the premiums assume", if (z < 0) "more" else "less"))
