; A set that is chosen from a set of sets lies in the universe, as a field does.
(declare-const groups (Set (Set Int)))
(assert (set.member 4 (set.choose groups)))
(check-sat) ; => sat
(assert (not (set.member 4 (as set.universe (Set Int)))))
(check-sat) ; => unsat
