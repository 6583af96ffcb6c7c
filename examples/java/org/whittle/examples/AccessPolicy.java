package org.whittle.examples;

import static org.whittle.terms.Sets.cardinality;
import static org.whittle.terms.Sets.difference;
import static org.whittle.terms.Sets.intersection;
import static org.whittle.terms.Sets.isEmpty;
import static org.whittle.terms.Sets.subset;
import static org.whittle.terms.Sets.union;
import static org.whittle.terms.Terms.constant;
import static org.whittle.terms.Terms.eq;
import static org.whittle.terms.Terms.ge;
import static org.whittle.terms.Terms.integer;
import static org.whittle.terms.Terms.not;

import org.whittle.solver.Result;
import org.whittle.solver.Sat;
import org.whittle.solver.Solver;
import org.whittle.solver.Unsat;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;

/**
 * An access policy over sets of users, of any size. A claim that the policy guarantees comes back with the rules that
 * guarantee it, as a core; any other comes back with an organisation that breaks it, as a model.
 */
public final class AccessPolicy {
    private static final Sort USERS = Sort.set(Sort.uninterpreted("User"));

    public static final Term EMPLOYEES = constant("employees", USERS);
    public static final Term CONTRACTORS = constant("contractors", USERS);
    public static final Term ADMINS = constant("admins", USERS);
    public static final Term ON_CALL = constant("on-call", USERS);
    public static final Term SUSPENDED = constant("suspended", USERS);
    public static final Term CAN_DEPLOY = constant("can-deploy", USERS);

    private final Solver solver = Solver.create();

    public AccessPolicy() {
        solver.add("contractors-are-not-employees", isEmpty(intersection(EMPLOYEES, CONTRACTORS)));
        solver.add("admins-are-employees", subset(ADMINS, EMPLOYEES));
        solver.add("two-on-call", ge(cardinality(difference(ON_CALL, SUSPENDED)), integer(2)));
        solver.add("who-deploys", eq(CAN_DEPLOY, difference(union(ADMINS, ON_CALL), SUSPENDED)));
    }

    /** {@code Unsat} if the claim always holds, and {@code Sat} with a counterexample if not. */
    public Result refute(Term claim) {
        return solver.check(not(claim));
    }

    public static void main(String[] arguments) {
        AccessPolicy policy = new AccessPolicy();
        if (policy.refute(ge(cardinality(CAN_DEPLOY), integer(2))) instanceof Unsat unsat) {
            System.out.println(
                    "two users can always deploy, by " + unsat.core().names().mkString(" and "));
        }
        Term outsiders = intersection(CAN_DEPLOY, CONTRACTORS);
        if (policy.refute(isEmpty(outsiders)) instanceof Sat sat) {
            System.out.println("contractors who can deploy: " + sat.model().set(outsiders));
        }
    }
}
