; An assumption is replayed through the equations that earlier checks solved.
(declare-const x Int)
(declare-const y Int)
(assert (= x (+ y 1)))
(check-sat)                    ; => sat
(assert (= y 5))
(check-sat-assuming ((< x 0))) ; => unsat
(get-value (x))                ; => (error "line 8 column 1: there is no model...")
