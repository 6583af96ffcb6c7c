; A set in a record lies in the universe, and the assertion that selects it is in the core.
(define-fun U () (Set Int) (as set.universe (Set Int)))
(declare-datatype Team ((team (size Int) (members (Set Int)))))
(declare-const t Team)
(assert (! (= t (team 1 (set.singleton 7))) :named made))
(assert (! (not (set.member 7 U)) :named outside))
(check-sat)      ; => sat
(assert (! (set.subset (members t) (members t)) :named looked))
(check-sat)      ; => unsat
(get-unsat-core) ; => (made outside looked)
