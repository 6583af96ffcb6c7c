; Z3's List is there until the script declares its own.
(push 1)
(declare-datatypes () ((Queue (queue (items (List Int))))))
(declare-const q Queue)
(assert (and (is-insert (items q)) (= (tail (items q)) nil) (distinct (items q) (insert (head (items q)) nil))))
(check-sat)
; => unsat
(pop 1)
(declare-datatypes (T) ((Tree (node (kids (List T)))) (List nil (cons (head (Tree T)) (tail (List T))))))
(declare-const l (List Bool))
(assert (= l (cons (node nil) nil)))
(check-sat)
; => sat
