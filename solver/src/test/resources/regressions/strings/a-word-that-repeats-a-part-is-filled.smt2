; The whole cannot be fitted to its language alone, but can once its repeated part has been.
(declare-const x String)
(declare-const y String)
(declare-const z String)
(declare-const w String)
(assert (> (str.len z) 25))
(assert (str.contains z (str.++ x x y)))
(assert (not (str.contains w (str.replace_all x "9" "910"))))
(assert (str.in_re (str.++ x "19" y x) (re.+ (re.++ (re.comp (re.range "0" "9")) (str.to_re "1") (re.+ (str.to_re "11"))))))
(check-sat) ; => sat
