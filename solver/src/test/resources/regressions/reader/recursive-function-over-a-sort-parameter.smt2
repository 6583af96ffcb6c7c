; A recursive definition over a sort parameter has an instance for each use, also inside another such definition.
(declare-sort-parameter E)
(declare-datatype Stack (par (V) ((bottom) (on (top V) (under (Stack V))))))
(define-fun-rec height ((s (Stack E))) Int (match s ((bottom 0) ((on x rest) (+ 1 (height rest))))))
(define-funs-rec ((even ((s (Stack E))) Bool) (odd ((s (Stack E))) Bool))
  ((ite ((_ is bottom) s) true (odd (under s))) (ite ((_ is bottom) s) false (even (under s)))))
(define-fun-rec total ((s (Stack (Stack E)))) Int (match s ((bottom 0) ((on x rest) (+ (height x) (total rest))))))
(declare-const flags (Stack Bool))
(assert (and (= (height flags) 2) (odd (on 7 (as bottom (Stack Int))))))
(check-sat) ; => sat
(get-value ((total (on flags (on flags (as bottom (Stack (Stack Bool)))))))) ; => ((... 4))
(check-sat-assuming ((odd (on true (on false (as bottom (Stack Bool))))))) ; => unsat
(define-fun-rec lonely ((n Int)) Bool (forall ((x E) (y E)) (= x y)))
; => (error "...: the sorts of 'lonely' must hold every sort parameter of its recursive definition")
