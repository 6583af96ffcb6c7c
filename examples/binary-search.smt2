; Does a binary search stay inside its array? Indices are 32-bit signed integers, as in Java or C.
(set-logic QF_BV)
(define-sort Index () (_ BitVec 32))
(declare-const low Index)
(declare-const high Index)
(declare-const length Index)

; The loop's invariant and guard: 0 <= low <= high < length.
(assert (and (bvsle (_ bv0 32) low) (bvsle low high) (bvslt high length)))
(define-fun in-range ((middle Index)) Bool (and (bvsle low middle) (bvsle middle high)))

(echo "Can (low + high) / 2 leave the range?")
(push 1)
(define-fun middle () Index (bvsdiv (bvadd low high) (_ bv2 32)))
(assert (not (in-range middle)))
(check-sat) ; sat: the sum overflows
(get-value (low high middle))
(pop 1)

(echo "Can low + (high - low) / 2?")
(push 1)
(assert (not (in-range (bvadd low (bvsdiv (bvsub high low) (_ bv2 32))))))
(check-sat) ; unsat: never
(pop 1)
