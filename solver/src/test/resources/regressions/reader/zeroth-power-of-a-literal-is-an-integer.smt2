; The zeroth power of an integer literal stands wherever its other powers do.
(declare-const n Int)
(assert (= (mod n (^ 2 0)) 1))
(check-sat) ; => unsat
