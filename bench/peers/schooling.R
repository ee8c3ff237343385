# What a TA runs today: the variants of schooling.md in R. Usage: Rscript schooling.R COUNT
# Prints variants per second, start-up excluded. Debian: r-base-core r-cran-aer r-cran-sandwich.
suppressMessages({library(AER); library(sandwich)})

variant <- function(seed) {
  set.seed(seed)
  n <- 1000
  slope <- runif(1, 0.05, 0.11)
  ability <- rnorm(n); near <- rbinom(n, 1, 0.5); siblings <- rpois(n, 2); exper <- sample(0:30, n, TRUE)
  educ <- round(12 + 1.4 * near - 0.4 * siblings + ability + rnorm(n, 0, 1.2))
  lwage <- round(1 + slope * educ + 0.02 * exper + 0.25 * ability + (0.1 + 0.05 * siblings^2) * rnorm(n), 4)
  wages <- data.frame(lwage, educ, exper, near, siblings)
  write.csv(wages, nullfile(), row.names = FALSE)
  naive <- lm(lwage ~ educ + exper, wages)
  fit <- ivreg(lwage ~ educ + exper | near + siblings + exper, data = wages)
  first <- anova(lm(educ ~ exper, wages), lm(educ ~ near + siblings + exper, wages))$F[2]
  c(coef(naive)[2], coef(fit)[2], first, vcov(fit)[2, 2], vcovHC(fit, type = "HC0")[2, 2], vcovHC(fit, type = "HC1")[2, 2])
}

count <- as.integer(commandArgs(TRUE)[1])
invisible(sapply(1:5, variant))
cat(count / system.time(sapply(seq_len(count), variant))[["elapsed"]], "\n")
