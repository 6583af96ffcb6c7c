; A failed command that mentions Int changes neither the sort of numerals nor the spelling of replies.
(set-logic QF_LRA)
(declare-fun f (Int (FiniteSet Bool)) Missing)
; => (error "line 3 ...: unknown sort 'Missing'")
(check-sat)
; => sat
(get-value ((+ 1 2) (as set.empty (Set Bool))))
; => (((+ 1 2) 3.0) ((as set.empty (Set Bool)) (as set.empty (Set Bool))))
