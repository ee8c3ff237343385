beta <- given("beta = (-[0-9.]+)")
gamma <- given("gamma = ([0-9.]+)")
v <- given("deviations of ([0-9.]+), ([0-9.]+) and ([0-9.]+)")^2
x <- c(1, 1, 0)
y <- beta * x + c(gamma, 0, 1)
limit <- answer("b_limit", sum(x * y * v) / sum(x^2 * v))
answer("b", coef(lm(rides ~ 0 + fare, read.csv("hours.csv"))))
answer("s2_limit", sum((y - limit * x)^2 * v))
trial <- answer("sd_trial", sqrt((gamma^2 * v[1] + v[3]) / (given("for ([0-9]+) hours") * v[2])))
answer("verdict", if (trial < abs(limit - beta)) "The experiment: its noise is smaller than the bias of the billion rides"
  else "The billion rides, although a longer experiment would beat them")
answer("limit", c("Cov(x_i, y_i) / Var(x_i)", "(beta (v_z + v_w) + gamma v_z) / (v_z + v_w)", "beta + gamma v_z/(v_z + v_w)"))
