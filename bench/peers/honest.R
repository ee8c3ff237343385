# Usage: Rscript honest.R RUNS FILE... For each run on each file, prints the eight numbers of random-answers.md.
arguments <- commandArgs(trailingOnly = TRUE)
set.seed(1)
for (file in arguments[-1]) {
  d <- read.csv(file)
  x <- cbind(1, d$x)
  fit <- .lm.fit(x, d$y)
  loadings <- rowsum(solve(crossprod(x), t(x))[2, ] * fit$residuals, d$g)
  for (run in seq_len(as.integer(arguments[1]))) {
    pairs <- boot::boot(d$y, function(y, rows) {
      c(.lm.fit(x[rows, ], y[rows])$coefficients, mean(sort.int(y[rows], partial = 30:31)[30:31]))
    }, R = 399)
    signs <- matrix(sample(c(-1, 1), 399 * 12, replace = TRUE), 399)
    cat(
      apply(pairs$t[, 1:2], 2, sd), boot::boot.ci(pairs, type = "perc", index = 2)$percent[4:5], mean(pairs$t[, 2] < 0),
      sd(signs %*% loadings), quantile(pairs$t[, 3], 0.95), quantile(do.call(pmax, replicate(5, rexp(399), FALSE)), 0.99), "\n"
    )
  }
}
