; Where a model picks a result that the operator cannot have, the check of a quantifier takes one that it can.
(push)
(assert (forall ((x Float32)) (not (fp.isNaN ((_ to_fp 8 24) (bvxor #x80000000 (fp.to_ieee_bv x)))))))
(check-sat) ; => unsat
(pop)
(push)
(assert (forall ((s (Set Int))) (= (set.choose s) 0)))
(check-sat) ; => unsat
(pop)
(push)
(assert (forall ((b (Bag Int))) (= (bag.choose b) 0)))
(check-sat) ; => unsat
(pop)
(assert (forall ((s (Set Int))) (or (set.is_empty s) (set.member (set.choose s) s))))
(check-sat) ; => sat
