; A quantifier over positions sees elements that no term reads.
(declare-const s (Seq Int))
(assert (forall ((i Int) (j Int)) (=> (and (<= 0 i) (< i j) (< j (seq.len s))) (< (seq.nth s i) (seq.nth s j)))))
(check-sat-assuming ((= (seq.len s) 4))) ; => sat
(check-sat-assuming ((seq.contains s (seq.++ (seq.unit 2) (seq.unit 1))))) ; => unsat
