; :pp.bv_literals and :model.v2 change values, and leave names alone.
; dialect: z3
(set-option :pp.bv_literals false)
(declare-sort T@U)
(declare-const | #x0f| (_ BitVec 3))
(declare-const u T@U)
(declare-fun f (T@U) (_ BitVec 8))
(assert (and (= | #x0f| #b101) (= (f u) #xf0)))
(check-sat)                      ; => sat
(get-value (| #x0f| (f u)))      ; => ((| #x0f| (_ bv5 3)) ((f u) (_ bv240 8)))
(simplify (concat | #x0f| #b1))  ; => (concat | #x0f| (_ bv1 1))
(set-option :model.v2 true)
(get-model)                      ; => " #x0f -> (_ bv5 3) u -> T@U!val!0 f -> { ...-> (_ bv240 8) ...}"
