; In one list of variables or parameters the last of a name counts; a let may not repeat one.
(define-fun second ((v Int) (v Int)) Int v)
(check-sat-assuming ((distinct (second 1 2) (select (select (lambda ((v Int) (v Int)) v) 1) 2))))
; => unsat
(assert (let ((v 1) (v 2)) (= v 1)))
; => (error "line 5 ...: 'v' is bound twice")
