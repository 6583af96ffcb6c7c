; An array's model has spare indices, which a quantifier that bounds the sort rules out.
(declare-sort U 0)
(declare-const marks (Array U Bool))
(declare-const a U)
(declare-const b U)
(declare-const c U)
(assert (forall ((x U)) (or (= x a) (= x b))))
(assert (select (store marks a true) c))
(check-sat)
; => sat
(assert (distinct a b c))
(check-sat)
; => unsat
