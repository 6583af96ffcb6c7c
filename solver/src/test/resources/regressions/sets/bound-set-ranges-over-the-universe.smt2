; Read over all sets, the quantifier is false; over the subsets of an empty universe it is true.
(assert (forall ((s (Set Bool))) (not (set.member true s))))
(push)
(assert (= (as set.universe (Set Bool)) (as set.empty (Set Bool))))
(check-sat)                 ; => unknown
(get-info :reason-unknown)  ; => (:reason-unknown "incomplete: ... with their universe")
(apply skip)                ; => (error "... no goal can stand for the assertions...")
(pop)
(apply skip :print false)
