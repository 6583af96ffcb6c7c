; An open result is a function of the arguments, so equal arguments give equal results, and other ones need not.
; tactic: standard
; tactic: skip
; tactic: fpa2bv
(declare-const x Float32) (declare-const y Float32)
(assert (distinct ((_ fp.to_ubv 4) RTZ x) ((_ fp.to_ubv 4) RTZ y)))
(check-sat-assuming ((fp.isInfinite x) (fp.isInfinite y))) ; => sat
(check-sat-assuming ((fp.isNaN x) (fp.isNaN y))) ; => unsat
(declare-const u Float32) (declare-const v Float32)
(assert (and (fp.isZero u) (fp.isZero v)))
(check-sat-assuming ((distinct (fp.max u v) (fp.max v u)))) ; => sat
(check-sat-assuming ((distinct u v) (distinct (fp.max u v) (fp.max (fp.neg v) (fp.neg u))))) ; => unsat
(check-sat-assuming ((fp.isNaN x) (= (fp.to_ieee_bv x) #xff800001))) ; => sat
(check-sat-assuming ((fp.isNaN x) (= (fp.to_ieee_bv x) #x7f800000))) ; => unsat
