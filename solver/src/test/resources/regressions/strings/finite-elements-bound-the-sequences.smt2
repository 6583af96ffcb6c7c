; There are four sequences of two Booleans.
(declare-const a (Seq Bool))
(declare-const b (Seq Bool))
(declare-const c (Seq Bool))
(declare-const d (Seq Bool))
(declare-const e (Seq Bool))
(assert (= 2 (seq.len a) (seq.len b) (seq.len c) (seq.len d) (seq.len e)))
(assert (distinct a b c d))
(check-sat) ; => sat
(check-sat-assuming ((distinct a b c d e))) ; => unsat
