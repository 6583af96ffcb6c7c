; There are five rounding modes, and a result can tell which was used.
; tactic: standard
; tactic: skip
; tactic: fpa2bv
(declare-const m RoundingMode) (declare-const x Float32)
(check-sat-assuming ((distinct m RNE RNA RTP RTN RTZ))) ; => unsat
(assert (fp.isNegative (fp.sub m x x)))
(check-sat) ; => sat
(get-value (m)) ; => ((m roundTowardNegative))
