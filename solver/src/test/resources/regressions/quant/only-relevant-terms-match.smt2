; A term in a disjunct that nothing relies on matches no pattern. Without that option, the body offers another trigger.
(set-option :smt.mbqi false)
(declare-fun f (Int) Int)
(declare-fun g (Int) Int)
(declare-const b Bool)
(assert (forall ((x Int)) (! (> (g x) (f x) 0) :pattern ((f x)))))
(assert (< (g 1) 0))
(assert (=> b (> (f 1) 5)))
(check-sat-assuming ((not b) (< (g 2) 9))) ; => unknown
(check-sat-assuming (b)) ; => unsat
(set-option :smt.mbqi true)
(check-sat-assuming ((not b))) ; => unsat
