; Boogie's older name for the option also leaves a quantifier to its patterns.
; dialect: z3
(set-option :MBQI false)
(declare-fun f (Int) Int)
(declare-fun g (Int) Int)
(assert (forall ((x Int)) (! (> (g x) (f x) 0) :pattern ((f x)))))
(assert (< (g 1) 0))
(check-sat) ; => unknown
(get-option :smt.mbqi) ; => false
