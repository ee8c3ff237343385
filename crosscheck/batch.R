# Runs the solution.R of each folder job-N, and writes what a student would type for each line of its results.txt.
needed <- c("AER", "glmnet", "gmm", "Matching", "plm", "quantreg", "systemfit", "urca")
absent <- needed[!nzchar(vapply(needed, function(name) system.file(package = name), ""))]
if (length(absent) > 0) {
  cat("Needs the R packages", absent, "\n")
  quit(status = 3)
}

# Numbers have four significant digits, final zeros included, and a matrix goes by rows. A named truth value is +name or -name.
typed <- function(value) {
  if (is.character(value)) return(value)
  if (is.logical(value)) return(paste0(ifelse(value, "+", "-"), names(value)))
  apply(as.matrix(value), 1, function(row) paste(sub("\\.$", "", sprintf("%#.4g", as.numeric(row))), collapse = " "))
}

run <- function() {
  student <- new.env(parent = globalenv())
  capture.output(suppressMessages(eval(parse("solution.R", encoding = "UTF-8"), student)))
  for (result in strsplit(readLines("results.txt"), " ")) {
    writeLines(typed(get(result[2], student, inherits = FALSE)), sprintf("answer-%s.txt", result[1]))
  }
}

local({
  attached <- search()
  for (folder in Sys.glob(file.path(commandArgs(TRUE), "job-*"))) {
    setwd(folder)
    tryCatch(run(), error = function(error) writeLines(conditionMessage(error), "error.txt"))
    # No solution may lean on a package that an earlier one attached.
    for (name in setdiff(search(), attached)) detach(name, character.only = TRUE)
  }
})
