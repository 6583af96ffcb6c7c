; A formula that holds for every sort is refused, and then no check may claim a model.
(declare-sort-parameter A)
(declare-fun same (A) A)
(assert (forall ((x A)) (= (same x) x)))
; => (error "line 4 column 9: a formula over a sort parameter is not supported; ...")
(assert (= (same 1) 2))
(check-sat)
; => unknown
