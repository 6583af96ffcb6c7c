; Clients set :print-success once, and wait for it after each reset.
; dialect: z3
(set-option :timeout 30000)
(set-option :global-decls true)
(set-option :print-success true) ; => success
(declare-const x Int)            ; => success
(reset)                          ; => success
(get-option :timeout)            ; => 30000
(push)                           ; => success
(declare-const x Bool)           ; => success
(pop)                            ; => success
(assert x)                       ; => success
