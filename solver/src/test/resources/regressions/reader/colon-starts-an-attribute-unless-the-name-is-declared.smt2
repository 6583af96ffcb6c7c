; A word with a colon is one name if it was declared, and otherwise a term and an attribute.
(declare-const a:b Bool)
(declare-const c Bool)
(assert (! a:b :named whole))
(assert (! c:named plain))
(assert (! a:b:named again))
(assert (= (! 1:named one) (ite (and whole plain again) 2 1)))
(check-sat)
; => unsat
