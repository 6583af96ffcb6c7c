; Conversions to and from reals keep the order, hit only what a float can hold, and round within a bound.
(declare-const x Float64) (declare-const y Float64) (declare-const r Real) (declare-const q Real)
(define-fun f ((r Real)) Float64 ((_ to_fp 11 53) RNE r))
(assert (and (fp.leq (f 1.0) x (f 8.0)) (fp.leq (f 1.0) y (f 8.0))))
(check-sat-assuming ((= (fp.to_real x) 1.1))) ; => unsat
(check-sat-assuming ((< 1.1 (fp.to_real x) 1.2))) ; => sat
(check-sat-assuming ((fp.lt x y) (<= (fp.to_real y) (fp.to_real x)))) ; => unsat
(check-sat-assuming ((<= r q) (fp.lt (f q) (f r)))) ; => unsat
(check-sat-assuming ((< 0.0 r q) (= (f q) (f r)) (fp.isNormal (f r)))) ; => sat
(check-sat-assuming ((> (fp.to_real (fp.add RNE x y)) (+ (fp.to_real x) (fp.to_real y) 0.000001)))) ; => unsat
(check-sat-assuming ((< r 1000.0) (fp.isInfinite (f (abs r))) (> r 0.0))) ; => unsat
