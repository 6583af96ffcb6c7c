; An equation between lambdas is a quantifier, and a lambda that is an argument has a quantified definition.
(declare-const c Int)
(declare-fun size ((Array Int Int)) Int)
(check-sat-assuming ((= (lambda ((i Int)) (* 2 i)) (lambda ((i Int)) (+ i c))))) ; => unsat
(check-sat-assuming ((not (= (lambda ((i Int)) (* 2 i)) (lambda ((i Int)) (+ i c)))))) ; => sat
(assert (= c 0))
(assert (< (size (lambda ((i Int)) (abs i))) (size (lambda ((i Int)) (ite (> i c) i (- i))))))
(check-sat) ; => unsat
