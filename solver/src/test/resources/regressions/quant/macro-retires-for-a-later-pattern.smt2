; A pattern over a function that a step has defined brings the definition back, and a pop takes it away again.
; tactic: (then find-macros simplify)
(declare-fun flip (Bool (_ BitVec 8)) (_ BitVec 8))
(declare-const v (_ BitVec 8))
(assert (forall ((w (_ BitVec 8))) (= (flip true w) (bvnot w))))
(check-sat)
; => sat
(push 1)
(assert (forall ((w (_ BitVec 8))) (! (=> (= w v) (= (flip true w) #x01)) :pattern ((flip true w)))))
(assert (= (flip true v) v))
(check-sat)
; => unsat
(pop 1)
(assert (= (flip true v) #x0f))
(check-sat)
; => sat
(get-value (v (flip true #x01)))
; => ((v #xf0) ((flip true #x01) #xfe))
