; Neither the parameter of an abbreviation or a datatype nor a failed command counts as a used instance.
(declare-datatype Opt (par (V) ((none) (some (val V)))))
(define-sort Table (V) (Array Int (Opt V)))
(declare-datatype Slot (par (V) ((slot (inside (Opt V))))))
(declare-fun broken ((Opt Real)) Missing)
; => (error "line 5 ...: unknown sort 'Missing'")
(declare-const t (Table Int))
(assert (= (select t 0) none (some 1)))
(check-sat)
; => unsat
