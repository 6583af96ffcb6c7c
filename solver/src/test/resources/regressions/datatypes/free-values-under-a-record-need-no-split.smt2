; A recursive type whose last link holds a record is decided without splitting its free values.
(declare-datatype Point ((point (px Int) (py Int))))
(declare-datatype Path ((stop (where Point)) (step (rest Path))))
(declare-const a Path)
(declare-const b Path)
(declare-const c Path)
(assert ((_ is stop) (rest a)))
(assert (distinct a (step b) (step (step c))))
(check-sat)
; => sat
(assert (= (rest a) b))
(assert ((_ is step) a))
(check-sat)
; => unsat
