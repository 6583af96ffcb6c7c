; Each unfolding of a replacement lengthens z by two, without end, unless a bound on lengths is decided before it.
(set-option :rlimit 1000000)
(declare-const x String)
(declare-const y String)
(declare-const z String)
(assert (distinct x "b"))
(assert (distinct y (str.rev z)))
(assert (forall ((n Int))
  (=> (and (<= 0 n) (< n (str.len x)))
      (str.in_re (str.replace_re_all y (re.+ re.allchar) "bb") (re.* ((_ re.loop 2 4) (str.to_re "aa")))))))
(assert (or (str.in_re (str.rev x) (re.range "a" "b"))
            (distinct y (str.replace_re_all y (re.inter (re.range "a" "b") (str.to_re "bbb")) y))))
(assert (not (str.in_re (str.replace_re_all z (re.* (re.range "a" "b")) z) (re.range "a" "b"))))
(check-sat) ; => sat
