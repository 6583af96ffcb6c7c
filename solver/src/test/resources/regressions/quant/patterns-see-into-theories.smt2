; Sums, bit-vector operators, reads below stores and equalities that only arithmetic knows are all matched.
(set-option :smt.mbqi false)
(declare-fun p (Int) Bool)
(declare-fun q (Int) Bool)
(declare-fun r ((_ BitVec 32)) Bool)
(declare-const i Int)
(declare-const j Int)
(declare-const u (_ BitVec 32))
(declare-const v (_ BitVec 32))
(declare-const a (Array Int Int))
(push)
(assert (forall ((x Int)) (! (p (+ x j)) :pattern ((p (+ x j))))))
(check-sat-assuming ((not (p (+ j i))))) ; => unsat
(pop)
(push)
(assert (forall ((x (_ BitVec 32)) (y (_ BitVec 32))) (! (r (bvshl x y)) :pattern ((bvshl x y)))))
(check-sat-assuming ((not (r (bvshl u v))))) ; => unsat
(pop)
(push)
(assert (forall ((k Int)) (! (> (select a k) 0) :pattern ((select a k)))))
(check-sat-assuming ((< (select (store a i 7) j) 0))) ; => unsat
(pop)
(assert (forall ((x Int)) (! (not (and (p x) (q x))) :pattern ((p x) (q x)))))
(assert (and (p (* 2 i)) (q j) (<= (* 2 i) j (+ (* 2 i) 1)) (= (mod j 2) 0)))
(check-sat) ; => unsat
