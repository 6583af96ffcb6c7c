; An option has Z3's default, and one value under all its spellings.
; dialect: z3
(get-option :smt.mbqi)              ; => true
(set-option :SMT.Random-Seed 3)
(get-option :smt.random_seed)       ; => 3
(get-option :no-such-option)        ; => unsupported
(set-option :PRINT_SUCCESS perhaps) ; => (error "... is true or false, not 'perhaps'")
(echo "bare")                       ; => bare
(set-option :smtlib2_compliant true)
(echo "quoted")                     ; => "quoted"
