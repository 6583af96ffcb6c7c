; Words that are equal only by their contents are one argument, one index and one field.
(declare-datatype Box ((box (text String))))
(declare-fun f (String) Int)
(declare-const table (Array String Int))
(declare-const x String)
(declare-const y String)
(assert (str.in_re x (re.* (str.to_re "ab"))))
(assert (str.in_re y (re.++ (str.to_re "a") (re.* (str.to_re "ba")) (str.to_re "b"))))
(push)
(assert (! (= (str.len x) (str.len y) 4) :named lengths))
(check-sat-assuming ((distinct (f x) (f y)))) ; => unsat
(check-sat-assuming ((distinct (select table x) (select table y)))) ; => unsat
(check-sat-assuming ((distinct (box x) (box y)))) ; => unsat
(check-sat-assuming ((= (set.card (set.insert x (set.singleton y))) 2))) ; => unsat
(pop)
(check-sat-assuming ((distinct (f x) (f y)) (distinct (select table x) (select table y)))) ; => sat
