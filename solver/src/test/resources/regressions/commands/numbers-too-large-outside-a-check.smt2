; A number that is too large is a limit, and no fault, also in an optimisation and in a request.
(declare-const x Real)
(define-fun twice ((a Real)) Real (let ((b (+ (* a a) (/ 1 7)))) (+ (* b b) (/ 1 7))))
(define-fun six ((a Real)) Real (twice (twice (twice a))))
(simplify (six (six (six (/ 2 3))))) ; => (error "...: a number is too large to compute with")
(maximize (* x x))
(check-sat) ; => unknown
