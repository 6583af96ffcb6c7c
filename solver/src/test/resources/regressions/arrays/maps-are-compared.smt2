; A map is an array like any other in an equation.
(declare-const a (Array Int Bool))
(declare-const b (Array Int Bool))
(check-sat-assuming ((distinct ((_ map or) a b) ((_ map or) b a))))
; => unsat
(check-sat-assuming ((distinct ((_ map or) a b) a)))
; => sat
(check-sat-assuming ((= ((_ map and) a b) a) (select a 4)))
; => sat
(check-sat-assuming ((= (store ((_ map and) a b) 1 true) a) (select a 4) (not (select b 4))))
; => unsat
