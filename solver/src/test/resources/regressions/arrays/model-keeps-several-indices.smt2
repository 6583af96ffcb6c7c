; An array that was declared with several indices has them in the model, since Z3 has no rows for it.
(declare-const grid (Array Int Bool Int))
(assert (= grid (store ((as const (Array Int Bool Int)) 0) 1 true 5)))
(check-sat) ; => sat
(get-model)
; => ( (define-fun grid () (Array Int Bool Int) (store ((as const (Array Int Bool Int)) 0) 1 true 5)) )
(get-value ((store grid 2 ((as const (Array Bool Int)) 7))))
; => ((... (lambda ((x!1 Int) (x!2 Bool)) (ite (= x!1 2) 7 (ite (= x!1 1) (ite (= x!2 true) 5 0) 0)))))
(reset)
(declare-const rows (Array Int (Array Bool Int)))
(check-sat) ; => sat
(get-model) ; => ( (define-fun rows () (Array Int (Array Bool Int)) ((as const (Array Int (Array Bool Int))) ...)) )
