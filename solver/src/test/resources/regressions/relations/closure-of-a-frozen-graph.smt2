; The closure of a listed graph stays the least one while queries and edges come and go.
(declare-datatype Role ((a) (b) (c) (d)))
(declare-const R (Relation Role Role))
(declare-const x Role)
(assert (= R (set.insert (tuple a b) (tuple b a) (set.singleton (tuple c d)))))
(check-sat-assuming ((set.member (tuple a d) (rel.tclosure R)))) ; => unsat
(push)
(assert (set.member (tuple a d) (rel.tclosure (set.insert (tuple b x) R))))
(check-sat-assuming ((distinct x d))) ; => sat
(get-value (x)) ; => ((x c))
(pop)
(check-sat-assuming ((set.member (tuple x x) (rel.tclosure R)) (distinct x a b))) ; => unsat
