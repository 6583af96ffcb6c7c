; Of two quantified claims, the labels name the one that does not follow.
; dialect: z3
(set-option :smt.MBQI false)
(declare-fun f (Int) Int)
(declare-const first Bool)
(declare-const second Bool)
(declare-const entry Bool)
(assert (forall ((x Int)) (! (> (f x) 3) :pattern ((f x)))))
(assert (not (=> (! (and entry true) :lblpos +0)
  (and (! (or first (forall ((y Int)) (> (f y) 1))) :lblneg @1)
       (! (or second (forall ((y Int)) (> (f y) 8))) :lblneg @2)))))
(check-sat) ; => unknown
(labels) ; => (labels +0 @2)
(assert second)
(check-sat) ; => unsat
