* The mean
regress y x, robust
