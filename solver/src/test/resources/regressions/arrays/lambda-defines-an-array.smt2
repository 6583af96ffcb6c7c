; An array that is defined by a lambda is read through the definition, also by later checks.
; tactic: standard
(declare-const source (Array Int Int))
(declare-const target (Array Int Int))
(declare-const copied (Array Int Int))
(declare-const patched (Array Int Int))
(declare-const n Int)
(declare-const at Int)
(assert (= copied (lambda ((k Int)) (ite (and (<= 10 k) (< k (+ 10 n))) (select source (- k 10)) (select target k)))))
(assert (= (store copied 0 1) patched))
(assert (< 10 at (+ 10 n)))
(assert (distinct (select patched at) (select source (- at 10))))
(check-sat)
; => unsat
