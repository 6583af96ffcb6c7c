; Outside Z3's dialect, the standard says what the two resets drop.
(declare-const p Bool)
(push)
(reset-assertions)
(get-info :assertion-stack-levels) ; => (:assertion-stack-levels 0)
(assert p)                         ; => (error "... unknown symbol 'p'")
(set-option :TIMEOUT 5)
(get-option :timeout)              ; => 0
(set-option :print-success true)   ; => success
(reset)                            ; => success
(get-option :print-success)        ; => false
