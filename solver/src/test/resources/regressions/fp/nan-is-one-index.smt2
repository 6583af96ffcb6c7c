; An array has one element for NaN however it came about, and two for the zeros.
; tactic: standard
; tactic: skip
; tactic: fpa2bv
(declare-const a (Array Float16 Int)) (declare-const b (_ BitVec 16)) (declare-const x Float16)
(assert (< (select a ((_ to_fp 5 11) b)) (select a (fp.sqrt RNA x))))
(check-sat-assuming ((bvugt b #xfc00) (fp.lt x (_ -zero 5 11)))) ; => unsat
(check-sat-assuming ((= b #x8000) (fp.isZero x))) ; => sat
(get-value (x)) ; => ((x (_ +zero 5 11)))
