; A sort that reaches a field through an abbreviation is not the type parameter of the same name.
(declare-sort E 0)
(define-sort Row () (Array Int E))
(declare-datatypes ((Cell 1)) ((par (E) ((cell (row Row) (mark E))))))
(declare-datatypes (E) ((Old (old (oldRow Row) (oldMark E)))))
(declare-const c (Cell Bool))
(declare-const d (Old Bool))
(assert (distinct (select (row c) 0) (select (row c) 1) (select (oldRow d) 2)))
(assert (and (mark c) (oldMark d)))
(check-sat)
; => sat
