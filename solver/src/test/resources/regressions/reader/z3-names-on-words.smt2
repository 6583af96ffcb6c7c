; Z3's overflow tests, divisions and rotations agree with their meaning on every pair of words.
(declare-const x (_ BitVec 5))
(declare-const y (_ BitVec 5))
(define-fun exact () (_ BitVec 10) (bvmul ((_ sign_extend 5) x) ((_ sign_extend 5) y)))
(assert (or
  (distinct (bvumul_noovfl x y) (bvult (bvmul ((_ zero_extend 5) x) ((_ zero_extend 5) y)) (_ bv32 10)))
  (distinct (bvsmul_noovfl x y) (bvsle exact (_ bv15 10)))
  (distinct (bvsmul_noudfl x y) (bvsge exact (bvneg (_ bv16 10))))
  (distinct (bvsmod_i x y) (bvsmod x y))
  (distinct (ext_rotate_left x #b00111) ((_ rotate_left 2) x))
  (distinct (ext_rotate_right (ext_rotate_left x y) y) x)))
(check-sat)
; => unsat
