; The array goes in steps, the function follows its lower bound, and the successor needs a cycle.
(declare-sort U 0)
(declare-fun next (U) U)
(declare-fun above (Int) Int)
(declare-const sorted (Array Int Int))
(assert (forall ((x U)) (distinct (next x) x)))
(assert (forall ((x Int)) (> (above x) x)))
(assert (forall ((i Int) (j Int)) (=> (<= i j) (<= (select sorted i) (select sorted j)))))
(assert (< 0 (select sorted 2) (select sorted 7)))
(check-sat)
; => sat
(assert (< (select sorted 9) (select sorted 2)))
(check-sat)
; => unsat
