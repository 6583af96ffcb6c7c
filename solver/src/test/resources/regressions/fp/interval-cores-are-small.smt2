; A refutation by intervals names only the bounds that it used, and is forgotten with their scope.
(set-option :produce-unsat-cores true)
(declare-const x Float64) (declare-const y Float64) (declare-const z Float64)
(define-fun f ((r Real)) Float64 ((_ to_fp 11 53) RNE r))
(assert (! (fp.leq (f 0.0) x (f 3.0)) :named small))
(assert (! (fp.lt (fp.mul RNE y z) (f 7.0)) :named other))
(assert (! (fp.gt (fp.mul RNE x y) (f 10.0)) :named large))
(push 1)
(assert (! (fp.leq (fp.abs y) (f 3.0)) :named near))
(check-sat) ; => unsat
(get-unsat-core) ; => (small large near)
(pop 1)
(check-sat) ; => sat
