; One step of a queue in a ring of 16 cells: does adding an item leave the waiting items alone?
(set-logic ALL)
(declare-sort Item 0)
(declare-datatype Queue ((queue (cells (Array Int Item)) (first Int) (size Int))))
(define-fun cell ((q Queue) (position Int)) Int (mod (+ (first q) position) 16))
(define-fun item-at ((q Queue) (position Int)) Item (select (cells q) (cell q position)))
(define-fun add ((q Queue) (item Item)) Queue
  (queue (store (cells q) (cell q (size q)) item) (first q) (+ (size q) 1)))

(declare-const q Queue)
(declare-const item Item)
(declare-const position Int)
(assert (and (<= 0 (first q) 15) (<= 0 position) (< position (size q))))
(assert (distinct (item-at (add q item) position) (item-at q position)))

(echo "With the guard size <= 16, can an item be lost?")
(check-sat-assuming ((<= (size q) 16))) ; sat: a full queue overwrites its oldest item
(get-value ((size q) position))

(echo "With size < 16?")
(check-sat-assuming ((< (size q) 16))) ; unsat
