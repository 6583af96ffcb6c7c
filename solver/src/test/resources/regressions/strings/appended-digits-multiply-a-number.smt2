; This holds at every length, so no number of digits that are spelt out shows it.
(declare-const n Int)
(assert (>= n 0))
(check-sat-assuming ((distinct (str.to_int (str.++ (str.from_int n) "07")) (+ (* 100 n) 7)))) ; => unsat
(check-sat-assuming ((= (str.to_int (str.++ (str.from_int n) "07")) 123407))) ; => sat
(get-value (n)) ; => ((n 1234))
