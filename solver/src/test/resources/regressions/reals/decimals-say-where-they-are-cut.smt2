; Under :pp.decimal a question mark ends a number that is not exact. A name that looks like a number stays.
(set-option :pp.decimal true)
(declare-const |(/ 1.0 3.0)| Real)
(assert (= |(/ 1.0 3.0)| (- (^ 2 0.5))))
(check-sat)
; => sat
(get-model)
; => ( (define-fun |(/ 1.0 3.0)| () Real (- 1.4142135623?)) )
(set-option :pp.decimal_precision 3)
(get-value ((/ 2 3) (/ (- 5) 2) (^ 8 (/ 2 3)) (^ 3 (- 0.5))))
; => ((... 0.666?) (... (- 2.5)) (... 4.0) (... 0.577?))
(set-option :pp.decimal_precision 1000000)
; => (error "line 12 ...: option :pp.decimal_precision is a numeral up to 10000, not '1000000'")
