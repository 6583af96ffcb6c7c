; A selector in a recursive body is bounded too, though an earlier check has eliminated the list.
(define-fun U () (Set Int) (as set.universe (Set Int)))
(declare-datatype Sets ((none) (more (first (Set Int)) (rest Sets))))
(define-fun-rec has ((l Sets) (x Int)) Bool (ite ((_ is none) l) false (or (set.member x (first l)) (has (rest l) x))))
(declare-const l Sets)
(assert (= l (more (set.singleton 1) (more (set.singleton 2) none))))
(check-sat) ; => sat
(assert (not (set.member 2 U)))
(assert (has l 1))
(check-sat) ; => sat
(assert (has l 2))
(check-sat) ; => unsat
