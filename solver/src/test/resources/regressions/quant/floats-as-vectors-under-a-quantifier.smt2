; The pattern of a bound float is one of NaN where the float is NaN.
; tactic: fpa2bv
(assert (forall ((x Float32)) (fp.geq (fp.abs x) x)))
(check-sat) ; => unsat
