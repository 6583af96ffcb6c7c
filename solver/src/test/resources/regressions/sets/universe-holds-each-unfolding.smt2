; A set in a recursive body lies in the universe at each call that is made, and at no other.
(define-fun U () (Set Int) (as set.universe (Set Int)))
(declare-fun f (Int) (Set Int))
(define-fun-rec all ((i Int)) Bool (or (< i 1) (and (set.member i (f i)) (all (- i 1)))))
(define-fun-rec twice ((i Int)) Bool (all (* 2 i)))
(assert (twice 2))
(check-sat)                                   ; => sat
(check-sat-assuming ((not (set.member 3 U)))) ; => unsat
(check-sat-assuming ((not (set.member 5 U)))) ; => sat
(assert (not (set.member 0 U)))
(check-sat)                                   ; => sat
(get-value ((set.subset (f 1) U)))            ; => (((set.subset (f 1) U) true))
(assert (< (set.card U) 4))
(check-sat)                                   ; => unsat
