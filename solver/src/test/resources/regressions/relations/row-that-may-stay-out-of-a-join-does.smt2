; Nothing needs the rows of R in the join. Put there, each would get witnesses, and their rows others.
(declare-sort U 0)
(declare-const a U)
(declare-const b U)
(declare-const c U)
(declare-const R (Relation U U))
(assert (distinct a b c))
(assert (set.member (tuple c b) R))
(assert (not (set.subset R (rel.join (rel.join (set.singleton (tuple c b)) R) R))))
(set-option :rlimit 1000000)
(check-sat)
; => sat
