; The standard's power, and Z3's power and remainder, have their own edge cases.
(declare-const n Int)
(check-sat)
; => sat
(get-value ((** 0 0) (** 2 (- 70 6)) (** 2 (- 1)) (** (- 1) (- 3)) (^ 2 (- 2)) (^ 0.5 3) (rem (- 7) 3) (rem 7 (- 3))))
; => ((... 1) (... 18446744073709551616) (... 0) (... (- 1)) (... (/ 1.0 4.0)) (... (/ 1.0 8.0)) (... 2) (... (- 1)))
(check-sat-assuming ((distinct (^ n 0) 1)))
; => sat
(get-value (n))
; => ((n 0))
(assert (= (^ 2 n) 8))
; => (error "line 11 ...: the exponent of '^' must be a whole number, not an unknown or a fraction")
