; The evaluator cannot tell either assertion, so checking the model takes a nested solver.
; tactic: standard
(declare-const before (Array Int Int))
(declare-const after (Array Int Int))
(declare-const n Int)
(assert (= after (lambda ((k Int)) (ite (< k n) 0 (select before k)))))
(assert (forall ((k Int)) (=> (> k n) (> (* 2 k) 9))))
(assert (distinct (select after 3) (select before 3)))
(check-sat)
; => sat
(assert (< n 4))
(check-sat)
; => unsat
