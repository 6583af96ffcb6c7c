; The limit covers the search that follows a tactic which does not solve, and ends with the command.
(declare-const a (_ BitVec 8))
(declare-const b (_ BitVec 8))
(assert (and (= (bvmul a b) #x8f) (bvult #x01 a) (bvult a b)))
(check-sat-using skip :rlimit 50 :no_such_parameter true) ; => unknown
(get-info :reason-unknown)                                ; => (:reason-unknown "resourceout")
(check-sat)                                               ; => sat
