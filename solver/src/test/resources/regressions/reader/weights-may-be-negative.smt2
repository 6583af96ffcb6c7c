; Z3 writes a negative weight or bound of a weighted count as one word.
(declare-const a Bool) (declare-const b Bool)
(assert ((_ pble -1 2 -1) a b))
(check-sat)       ; => sat
(get-value (a b)) ; => ((a false) (b true))
(assert ((_ pbge 1 x 1) a b)) ; => (error "...: expected an index, not 'x'")
