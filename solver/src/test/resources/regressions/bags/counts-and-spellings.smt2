; A count below one makes the empty bag, counts have any size, and bag.setof has its older name too.
(declare-const A (Bag Int))
(declare-const n Int)
(assert (= A (bag.union_disjoint (bag 1 100000000000000000000) (bag 2 n))))
(assert (= (bag.card (bag.duplicate_removal A)) 1))
(check-sat) ; => sat
(get-value (A (bag.setof A))) ; => ((A (bag 1 100000000000000000000)) ((bag.setof A) (bag 1 1)))
(check-sat-assuming ((> n 0))) ; => unsat
(check-sat-assuming ((< n 0))) ; => sat
