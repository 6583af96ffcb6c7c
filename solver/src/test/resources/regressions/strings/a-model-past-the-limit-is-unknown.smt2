; A model that is too long gives unknown with the reason, while a refutation may speak of any length.
(declare-const x String)
(push)
(assert (str.in_re x ((_ re.^ 1000000000) (str.to_re "ab"))))
(check-sat-assuming ((< (str.len x) 1000))) ; => unsat
(check-sat) ; => unknown
(get-info :reason-unknown) ; => (:reason-unknown "incomplete: a model would need a string or sequence longer than 2097152")
(pop)
(assert (str.in_re x ((_ re.loop 3 100000000000000000000000) (str.to_re "a"))))
(check-sat-assuming ((= (str.len x) 4))) ; => sat
(get-value (x)) ; => ((x "aaaa"))
