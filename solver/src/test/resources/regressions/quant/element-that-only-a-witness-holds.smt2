; The check of a model counts the elements that no declared symbol holds.
(declare-sort U 0)
(declare-const a (Array Int U))
(declare-const i Int)
(assert (not (forall ((b (Array Int U))) (= (select a i) (select b i)))))
(check-sat) ; => sat
