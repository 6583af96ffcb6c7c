; The counts and the byte swap are read and decided.
(declare-const x (_ BitVec 16))
(assert (and (= (bvpopcount x) #x0002) (= (bvclz x) #x0003) (= (bvctz x) #x0001)))
(check-sat)
; => sat
(get-value (x (bvbswap x) (bvctz #b000)))
; => ((x #x1002) ((bvbswap x) #x0210) ((bvctz #b000) #b011))
