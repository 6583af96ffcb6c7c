; The circle has rational points in each quadrant.
(declare-const x Real)
(declare-const y Real)
(assert (and (= (+ (* x x) (* y y)) 1) (> x y 0)))
(check-sat)
; => sat
(get-value (x y))
; => ((x (/ ...)) (y (/ ...)))
