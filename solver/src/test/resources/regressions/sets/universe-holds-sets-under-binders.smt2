; A set under a binder has a quantified bound, so removing the binder does not lose it.
; tactic: standard
(define-fun U () (Set Int) (as set.universe (Set Int)))
(declare-fun f (Bool) (Set Int))
(assert (not (set.member 1 U)))
(push)
(assert (exists ((b Bool)) (set.member 1 (f b))))
(check-sat) ; => unsat
(pop)
(push)
(assert (select (lambda ((b Bool)) (set.member 1 (f b))) true))
(check-sat) ; => unsat
(pop)
(check-sat) ; => sat
