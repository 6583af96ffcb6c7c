; Verifiers match these replies to the letter.
; dialect: z3
(declare-fun f (Int) Int)
(get-model)                ; => (error "line 4 column 1: model is not available")
(check-sat)                ; => sat
(get-unsat-core)           ; => (error "line 6 column 1: unsat core is not available")
(get-unsat-assumptions)    ; => (error "line 7 column 1: unsat assumptions is not available")
(set-option :smt.mbqi false) (assert (forall ((i Int) (j Int)) (=> (< i j) (< (f (f i)) (f j)))))
(check-sat)                ; => unknown
(get-info :reason-unknown) ; => (:reason-unknown "(incomplete quantifiers)")
(set-option :RLimit 1)
(assert (> (f 1) (f 2) (f 3)))
(check-sat)                ; => unknown
(get-info :reason-unknown) ; => (:reason-unknown "max. resource limit exceeded")
(get-info :all-statistics) ; => (... :rlimit-count ... :time ...)
