; A pattern matches modulo equalities that only one branch has, whether they nest terms or join arguments.
(set-option :smt.mbqi false)
(declare-sort U 0)
(declare-fun f (U) U)
(declare-fun g (U) U)
(declare-fun p (U) Bool)
(declare-fun q (U) Bool)
(declare-const a U)
(declare-const b U)
(declare-const c U)
(declare-const d U)
(push)
(assert (forall ((x U)) (! (p (f (g x))) :pattern ((f (g x))))))
(assert (not (p (f a))))
(check-sat-assuming ((or (= a (g b)) (= a c)))) ; => unknown
(check-sat-assuming ((or (= a (g b)) (= a (g c))))) ; => unsat
(pop)
(assert (forall ((x U)) (! (not (and (p x) (q (f x)))) :pattern ((p x) (q (f x))))))
(assert (and (p a) (p b) (q d) (= d (f c))))
(check-sat) ; => unknown
(assert (or (= c a) (= c b)))
(check-sat) ; => unsat
