; A quantifier is judged at irrational values of its free terms, with or without products of its own.
(declare-const r Real)
(assert (= (* r r) 2))
(assert (forall ((x Real)) (or (<= x r) (> x 1))))
(check-sat)
; => sat
(get-value (r))
; => ((r (root-obj (+ (^ x 2) (- 2)) 2)))
(push)
(assert (forall ((x Real)) (exists ((y Real)) (or (<= x 0) (and (> y 0) (< (* y (+ y (* 2 r))) x))))))
(check-sat)
; => sat
(pop)
(assert (forall ((x Real)) (> (+ (* x x) (* 2 r x) 2) 0)))
(check-sat)
; => unsat
