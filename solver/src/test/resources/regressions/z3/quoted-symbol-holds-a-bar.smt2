; Z3 escapes a bar with a backslash, also after a reset.
; dialect: z3
(reset)
(declare-const |x\|y| Int)
(assert (= |x\|y| 3))
(check-sat)          ; => sat
(get-value (|x\|y|)) ; => ((|x\|y| 3))
(get-model)          ; => ( (define-fun |x\|y| () Int 3) )
