; A choice is a member unless the set is empty, and equal sets have the same choice.
(declare-const a (Set Int))
(declare-const b (Set Int))
(declare-const many (Set (Set Bool)))
(check-sat-assuming ((set.member 3 a) (not (set.member (set.choose a) a))))
; => unsat
(check-sat-assuming ((set.subset a b) (set.subset b a) (< (set.choose a) (set.choose b))))
; => unsat
(check-sat-assuming ((= a (set.range 1 3)) (= (set.choose a) 2) (set.is_empty b) (= (set.choose b) 7)))
; => sat
(check-sat-assuming ((set.is_singleton a) (distinct a (set.singleton (set.choose a)))))
; => unsat
(check-sat-assuming ((= (set.card many) 3) (= (set.card (set.choose many)) 2)))
; => sat
