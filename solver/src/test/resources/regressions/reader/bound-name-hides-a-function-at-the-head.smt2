; A bound name at the head is never the function that it shadows: an array is read, and anything else is an error.
(declare-fun g (Int) Int)
(declare-const a (Array Int Int))
(define-fun first ((g (Array Int Int))) Int (g 0))
(assert (let ((g 3)) (= (g 1) 1)))
; => (error "line 5 ...: 'g' takes no arguments")
(check-sat-assuming ((distinct (first a) (a 0))))
; => unsat
(check-sat-assuming ((let ((not (store a 1 2))) (= (not 1) 3))))
; => unsat
