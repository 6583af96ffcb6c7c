; A size that has no upper bound is not spread to more rows than can be named.
(declare-const r (Relation Real Real))
(assert (= (rel.transpose r) r))
(assert (> (set.card r) 2))
(check-sat) ; => sat
