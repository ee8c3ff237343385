# The mean, <script>alert("no")</script>
d <- read.csv("sample.csv")
if (nrow(d) > 0) print(mean(d$x))
