; A variable that occurs only under an inner quantifier is matched together with that one's, and cores name the axiom.
(set-option :smt.mbqi false)
(declare-fun f (Int Int) Int)
(declare-const c Int)
(assert (! (forall ((x Int)) (=> (> x c) (forall ((y Int)) (> (f x y) x)))) :named above))
(assert (! (forall ((x Int)) (= (f x x) (f x 0))) :named idle))
(assert (! (< (f (+ c 4) (+ c 9)) c) :named below))
(check-sat) ; => unsat
(get-unsat-core) ; => (above below)
