; Two terms that are the same irrational number are equal for the other theories too.
(set-option :produce-unsat-cores true)
(declare-const x Real)
(declare-const y Real)
(declare-fun f (Real) Int)
(declare-const a (Array Real Bool))
(declare-datatype Box ((box (inside Real))))
(declare-const b Box)
(assert (! (and (= (* x x) 2) (> x 0)) :named two))
(assert (! (= (* y y y y) 4) :named four))
(assert (= b (box (+ x 1))))
(push)
(assert (! (or (distinct (f x) (f y)) (distinct (select a x) (select a y))) :named apart))
(check-sat)
; => sat
(get-value (y b))
; => ((y (root-obj (+ (^ x 2) (- 2)) 1)) (b (box (root-obj (+ (^ x 2) (* (- 2) x) (- 1)) 2))))
(check-sat-assuming ((> y 0)))
; => unsat
(get-unsat-core)
; => (two four apart...)
(pop)
(check-sat-assuming ((> y 0)))
; => sat
