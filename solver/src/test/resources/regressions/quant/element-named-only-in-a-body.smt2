; A candidate's universe holds the elements that only a quantifier names. The check of a model asks such questions.
(declare-sort U 0)
(declare-datatype D ((none) (one (only U)) (more (first U) (rest D))))
(declare-const u U)
(declare-const a (Array U D))
(check-sat-assuming ((forall ((x D)) (= x (one (as @U_1 U)))))) ; => unsat
(assert (= (select a u) (one (as @U_1 U))))
(check-sat-assuming ((forall ((x D)) (= x (select a u))))) ; => unsat
