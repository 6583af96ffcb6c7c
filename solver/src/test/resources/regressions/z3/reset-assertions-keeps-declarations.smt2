; Declarations and scopes outlive reset-assertions, and a name may be declared once more.
; dialect: z3
(declare-datatype Light ((off) (on)))
(declare-const x Int)
(declare-const l Light)
(assert (! (> x 0) :named positive))
(push)
(reset-assertions)
(assert (= x (- 1)))
(check-sat)                ; => sat
(assert false)
(pop)
(check-sat)                ; => sat
(reset-assertions)
(declare-datatype Light ((on) (dim)))
(declare-const l Light)
(declare-const x Bool)
(declare-const x Bool)     ; => (error "... 'x' is already declared")
(assert (! (and x (= l dim)) :named positive))
(check-sat)                ; => sat
(get-model)                ; => ( (define-fun l () Light dim) (define-fun x () Bool true) )
(reset)
(assert x)                 ; => (error "... unknown symbol 'x'")
