; Nothing asks for many different elements, so the work does not go into listing tens of thousands.
(set-option :rlimit 2000000)
(declare-const x Int)
(declare-const y Int)
(declare-const z Int)
(declare-const A (Bag Int))
(declare-const B (Bag Int))
(declare-const D (Bag Int))
(declare-const F (Bag Int))
(declare-const G (Bag Int))
(define-fun surplus () (Bag Int) (bag.difference_subtract B A))
(define-fun rest () (Bag Int) (bag.difference_subtract A surplus))
(push)
(assert (= (bag.count z surplus) 4))
(assert (distinct (as bag.empty (Bag Int)) (bag.union_disjoint (bag.setof F) (bag.setof F))))
(check-sat-assuming ((<= (bag.card B) (bag.count z G))))
; => sat
(assert (bag.member x (bag y (bag.count z surplus))))
(check-sat)
; => sat
(assert (<= (bag.card rest) (bag.card (bag.setof F))))
(check-sat-assuming ((<= (bag.count z G) (bag.card G))))
; => sat
(assert (= (bag.inter_min (bag.difference_subtract D rest) (bag.union_disjoint F F))
           (bag.difference_subtract (bag.setof F) G)))
(check-sat)
; => sat
(assert (= rest (bag (+ x 1) 3)))
(check-sat)
; => sat
(get-value ((< (bag.card (bag.setof F)) 1000)))
; => ((... true))
