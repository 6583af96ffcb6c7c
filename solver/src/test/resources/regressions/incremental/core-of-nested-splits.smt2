; The core holds no hypothesis of an outer split, also where a branch of an inner one closes at once.
; tactic: cube
(declare-const m Int)
(declare-const n Int)
(assert (= (* m m) m))
(assert (! (forall ((x Real)) (= (<= m n) (= x 1.0))) :named constant))
(check-sat) ; => unsat
(get-unsat-core) ; => (constant)
