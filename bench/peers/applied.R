# Usage: Rscript applied.R PEER FILE. Prints the peer's median processor time in milliseconds, and its result.
# AppliedBenchmark writes the file.
arguments <- commandArgs(trailingOnly = TRUE)
data <- read.csv(arguments[2])

timed <- function(call, repeats) {
  result <- call()
  times <- replicate(5, sum(system.time(for (i in seq_len(repeats)) call())[c("user.self", "sys.self")]))
  c(1000 * median(times) / repeats, result)
}

peers <- list(
  boot = function() {
    x <- cbind(1, data$a, data$b)
    y <- data$y
    estimate <- function(x, rows) .lm.fit(x[rows, ], y[rows])$coefficients
    timed(function() sd(boot::boot(x, estimate, R = 9999)$t[, 2]), 1)
  },
  # The fastest of its exact and interior point methods, on a ready matrix.
  quantreg = function() {
    x <- cbind(1, as.matrix(data[c("a", "b", "c", "d")]))
    runs <- sapply(c("br", "fn", "pfn"), function(method) {
      timed(function() suppressWarnings(quantreg::rq.fit(x, data$y, method = method))$coefficients[2], 10)
    })
    runs[, which.min(runs[1, ])]
  },
  fixest = function() {
    timed(function() coef(fixest::fepois(count ~ a + b | group, data, vcov = "iid", nthreads = 1))[1], 3)
  }
)
cat(format(peers[[arguments[1]]](), digits = 12), "\n")
