; The ladder of lengths has no rung to climb while no ground term is a word, however many rounds go by.
(declare-const n Int)
(declare-fun p (String) Bool)
(assert (forall ((s String) (i Int)) (p (str.substr s n i))))
(maximize n)
; The objective has no bound, which the search cannot see beside a quantifier.
(check-sat) ; => unknown
(check-sat-assuming ((> n 0))) ; => unknown
