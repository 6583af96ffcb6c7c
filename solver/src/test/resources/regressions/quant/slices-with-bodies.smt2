; A function or an array that is no finite table keeps its body when the models of the parts are joined.
; tactic: slice
(declare-const n Int)
(declare-const a (Array Int Int))
(declare-fun f (Int) Int)
(assert (forall ((i Int)) (= (select a i) (+ i 1))))
(assert (> n 3))
(check-sat) ; => sat
(get-value ((select a 41))) ; => (((select a 41) 42))
(assert (forall ((i Int)) (= (f i) (+ i n))))
(check-sat) ; => sat
