; The first index of a weighted count is its bound.
(declare-const a Bool) (declare-const b Bool) (declare-const c Bool)
(assert (and ((_ pbeq 7 2 4 5) a b c) ((_ at-least 2) a b c) ((_ pble 2 2 1 0) a b c)))
(check-sat)
; => sat
(get-value (a b c ((_ at-most 1) a b c) ((_ pbge 3 1 1 1) a b c)))
; => ((a true) (b false) (c true) (... false) (... false))
