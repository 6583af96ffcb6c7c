; Declarations and definitions over a sort parameter have an instance for each use.
(declare-sort-parameter A)
(declare-datatype Opt (par (V) ((none) (some (val V)))))
(declare-fun pick (A A) A)
(declare-const nothing A)
(define-fun either ((o (Opt A)) (x A)) A (match o ((none (pick x x)) ((some v) v))))
(assert (= (pick 1 1) 5))
(assert (pick false (as nothing Bool)))
(check-sat)
; => sat
(assert (distinct (either (as none (Opt Int)) 1) (either (some 5) 0)))
(check-sat)
; => unsat
