; Several indices, the sort of maps, map and as-array are all arrays.
(declare-const grid (Array Int Bool Real))
(declare-const m (-> Int Int Int))
(declare-const row (Array Int Int))
(define-fun twice ((k Int)) Int (* 2 k))
(define-fun-rec down ((k Int)) Int (ite (<= k 0) 0 ((_ down 0) (- k 1))))
(assert (or
  (distinct (select (store grid 1 true 5) 1 false) (select grid 1 false))
  (distinct (select ((as const (Array Int Bool Real)) 2) 3 true) 2)
  (distinct (@ m 1 2) (@ (@ m 1) 2))
  (distinct (select ((_ map (+ (Int Int) Int)) row row) 4) (twice (select row 4)))
  (distinct (select ((_ map twice) m) 1 2) (select (_ as-array twice) (@ m 1 2)))
  (distinct ((_ down 0) 2) 0)))
(check-sat)
; => unsat
