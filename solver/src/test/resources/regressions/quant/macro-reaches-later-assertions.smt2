; A function that a step defines by a body keeps its meaning in later assertions, under binders and after a pop.
; tactic: (then find-macros simplify)
(declare-fun scale (Int Bool) Int)
(declare-const offset Int)
(declare-const n Int)
(assert (! (forall ((b Bool) (i Int)) (= (scale i b) (+ (ite b i 0) offset))) :named definition))
(assert (! (> n 0) :named positive))
(assert (! (> offset 3) :named idle))
(push 1)
(assert (! (< (scale (scale n true) false) offset) :named nested))
(check-sat)
; => unsat
(pop 1)
(assert (! (forall ((b Bool)) (= (scale n b) offset)) :named everywhere))
(check-sat)
; => unsat
