# Writes Stata files with haven into the working folder, and checks the one that plim wrote there.
library(haven)

frame <- data.frame(wage = c(0.1, tagged_na("a"), tagged_na("z")), age = c(7L, NA, -3L), town = c("Z\u00fcrich", "", "007"))
frame$region <- labelled(c(1, 5, tagged_na("b")), c(North = 1, South = 2, Refused = tagged_na("b")))
frame$day <- as.Date(c("1959-12-31", NA, "2020-02-29"))
for (stata in c(10, 12, 13, 14, 15)) {
  write_dta(frame, paste0("haven-", stata, ".dta"), version = stata, strl_threshold = if (stata >= 13) 3 else 2045)
}

back <- read_dta("plim.dta")
stopifnot(
  identical(names(back), c("wage", "town", "in_", "log_gr\u00f6\u00dfe_")),
  identical(as.vector(back$wage), c(0.1, NA, -1234567.891)),
  identical(as.vector(back$town), c("Z\u00fcrich", "", "None")),
  identical(attr(back$in_, "label"), "in")
)
