; An array that is no finite table still has a model, with or without the pipeline.
(declare-const a (Array Int Int))
(assert (= a (lambda ((x Int)) x)))
(check-sat)
; => sat
(get-value ((select a 41)))
; => (((select a 41) 41))
