; Tuples of any width are one built-in datatype, and a bad position or join is an error with its place.
(declare-const t (Tuple Int Bool))
(declare-const R (Relation Int Bool))
(assert (= ((_ tuple.update 0) t 5) (tuple 5 true)))
(assert (= ((_ tuple.select 0) t) 2))
(assert (= R (set.singleton t)))
(check-sat) ; => sat
(get-value (t (rel.transpose R)))
; => ((t (tuple 2 true)) ((rel.transpose R) (set.singleton (tuple true 2))))
(assert ((_ tuple.select 2) t)) ; => (error "line 10 column ... has no field 2; fields are numbered from 0")
(assert (set.is_empty (rel.join R R))) ; => (error "line 11 column ...a relation whose first column is Bool...")
(check-sat) ; => sat
