; When can a release ship? Times are in days, and each requirement has a name, so that a core explains a miss.
(set-logic QF_LRA)
(declare-const backend Real)
(declare-const frontend Real)
(declare-const migration Real)
(declare-const testing Real)
(declare-const release Real)
(define-fun before ((start Real) (days Real) (next Real)) Bool (<= (+ start days) next))

(assert (and (>= backend 0) (>= frontend 0) (>= migration 0)))
(assert (! (before backend 6 testing) :named test-the-backend))
(assert (! (before frontend 4.5 testing) :named test-the-frontend))
(assert (! (before migration 3 testing) :named test-the-migration))
(assert (! (or (before backend 6 migration) (before migration 3 backend)) :named one-database-engineer))
(assert (! (before testing 2.5 release) :named tests-pass-first))

(echo "In twelve days?")
(check-sat-assuming ((<= release 12))) ; sat
(get-value (backend frontend migration testing release))

(echo "In ten?")
(check-sat-assuming ((<= release 10))) ; unsat, and the frontend is not to blame
(get-unsat-core)
