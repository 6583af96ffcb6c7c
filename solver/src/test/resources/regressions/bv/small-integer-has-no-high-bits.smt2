; The bounds of an integer clear the high bits of its conversion, also when they are in an outer scope.
(declare-const count Int)
(declare-const word (_ BitVec 48))
(assert (and (>= count 0) (< count 1000)))
(check-sat)
; => sat
(push 1)
(assert (= word ((_ int_to_bv 48) count)))
(check-sat-assuming ((bvugt (bvor word #x00000000000f) #x0000000003ff)))
; => unsat
(check-sat-assuming ((= ((_ extract 9 6) word) #xf)))
; => sat
