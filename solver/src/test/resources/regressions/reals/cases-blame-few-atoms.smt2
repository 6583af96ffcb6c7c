; A refutation by cases must blame only the atoms that it used, or the core tries each combination of the others.
; tactic: skip
(set-option :random-seed 1)
(set-option :rlimit 1000000)
(declare-fun x () Int)
(declare-fun y () Int)
(declare-fun z () Int)
(assert (and (<= (- 3) x) (<= x 3)))
(assert (and (<= (- 3) y) (<= y 3)))
(assert (and (<= (- 3) z) (<= z 3)))
(assert (! (let ((t!1 (= z 0)) (t!2 (- (- 2) y)) (t!3 (* x 3))) (let ((t!4 (ite t!1 z (mod z z)))) (or (= (- x y) (ite (= t!4 0) t!2 (div t!2 t!4))) (< (+ (ite t!1 t!3 (mod t!3 z)) x) (- 3))))) :named step0))
(assert (! (let ((t!5 (= z 0)) (t!6 (* (+ (* z z) x) z)) (t!7 (* 2 z))) (let ((t!8 (ite t!5 4 (div 4 z)))) (= (ite t!5 t!6 (mod t!6 z)) (ite (= t!7 0) t!8 (div t!8 t!7))))) :named step1))
(assert (! (let ((t!9 (* z z)) (t!10 (ite (= x 0) z (mod z x))) (t!11 (+ (* y y) x)) (t!12 (* y x))) (or (distinct (ite (= t!9 0) t!10 (mod t!10 t!9)) (+ (* (- 4) 3) z)) (<= (+ (* (- y 0) (* y 2)) (ite (= t!11 0) t!12 (div t!12 t!11))) (* (- x y) t!9)))) :named step2))
(assert (! (let ((t!13 (+ (* (- 2) (- 2)) x))) (or (= (* (ite (= y 0) x (div x y)) (- y y)) y) (= (+ (+ (* t!13 t!13) (+ z z)) 1) y))) :named step5))
(check-sat) ; => sat
