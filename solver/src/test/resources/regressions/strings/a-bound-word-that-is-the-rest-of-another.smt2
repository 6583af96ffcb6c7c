; No term names the instance, which is a substring of x.
; tactic: standard
(declare-const x String)
(push)
(assert (forall ((v String)) (distinct x (str.++ "a" v))))
(check-sat-assuming ((str.prefixof "ab" x))) ; => unsat
(check-sat-assuming ((str.prefixof "ba" x))) ; => sat
(pop)
(assert (forall ((v String)) (=> (= x (str.++ "a" v "a")) (str.contains v "b"))))
(check-sat-assuming ((str.in_re x ((_ re.loop 2 9) (str.to_re "a"))))) ; => unsat
(check-sat-assuming ((= x "a"))) ; => sat
