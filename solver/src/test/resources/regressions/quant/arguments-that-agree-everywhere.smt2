; Arrays that a quantifier makes equal at every index are equal as arguments, though no equation mentions them.
(set-option :smt.mbqi false)
(declare-const a (Array Int Int))
(declare-const b (Array Int Int))
(declare-fun digest ((Array Int Int)) Int)
(assert (forall ((i Int)) (! (= (select a i) (select b i)) :pattern ((select a i)))))
(assert (> (select b 3) 4))
(assert (< (digest a) (digest b)))
(check-sat) ; => unsat
