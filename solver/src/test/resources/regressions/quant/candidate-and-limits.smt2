; After unknown the candidate satisfies the instances made. A limit on instances holds, and a dear match is delayed, not lost.
(set-option :smt.mbqi false)
(declare-fun f (Int) Int)
(assert (forall ((x Int)) (! (= (f x) (+ (f (- x 1)) 2)) :pattern ((f x)))))
(assert (= (f 9) 40))
(set-option :smt.qi.max_instances 2)
(check-sat) ; => unknown
(get-info :reason-unknown) ; => (:reason-unknown "...limit on instances...")
(get-value ((f 7))) ; => (((f 7) 36))
(set-option :smt.qi.max_instances 1000)
(set-option :smt.qi.eager_threshold 0.0)
(check-sat) ; => unknown
(get-value ((f 0))) ; => (((f 0) 22))
(set-option :smt.qi.eager_threshold soon) ; => (error "...is a number...")
