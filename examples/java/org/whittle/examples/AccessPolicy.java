package org.whittle.examples;

import static org.whittle.terms.Relations.join;
import static org.whittle.terms.Relations.transitiveClosure;
import static org.whittle.terms.Sets.cardinality;
import static org.whittle.terms.Sets.difference;
import static org.whittle.terms.Sets.intersection;
import static org.whittle.terms.Sets.isEmpty;
import static org.whittle.terms.Sets.member;
import static org.whittle.terms.Sets.singleton;
import static org.whittle.terms.Sets.subset;
import static org.whittle.terms.Sets.union;
import static org.whittle.terms.Terms.constant;
import static org.whittle.terms.Terms.distinct;
import static org.whittle.terms.Terms.eq;
import static org.whittle.terms.Terms.ge;
import static org.whittle.terms.Terms.integer;
import static org.whittle.terms.Terms.not;
import static org.whittle.terms.Tuples.tuple;

import org.whittle.solver.Result;
import org.whittle.solver.Sat;
import org.whittle.solver.Solver;
import org.whittle.solver.Unsat;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;

/**
 * An access policy over sets of users and a hierarchy of roles, both of any size. A claim that the policy guarantees comes back with the rules that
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

    private static final Sort ROLE = Sort.uninterpreted("Role");

    public static final Term OWNER = constant("owner", ROLE);
    public static final Term MAINTAINER = constant("maintainer", ROLE);
    public static final Term READER = constant("reader", ROLE);

    /** A role, and one whose rights it includes. */
    public static final Term INCLUDES = constant("includes", Sort.relation(ROLE, ROLE));

    /** A user, and a role that the user was given. */
    public static final Term GRANTED = constant("granted", Sort.relation(USERS.element(), ROLE));

    /** A user, and a role that was given or lies anywhere below one. */
    public static final Term HOLDS = union(GRANTED, join(GRANTED, transitiveClosure(INCLUDES)));

    private final Solver solver = Solver.create();

    public AccessPolicy() {
        solver.add("contractors-are-not-employees", isEmpty(intersection(EMPLOYEES, CONTRACTORS)));
        solver.add("admins-are-employees", subset(ADMINS, EMPLOYEES));
        solver.add("two-on-call", ge(cardinality(difference(ON_CALL, SUSPENDED)), integer(2)));
        solver.add("who-deploys", eq(CAN_DEPLOY, difference(union(ADMINS, ON_CALL), SUSPENDED)));
        solver.add("roles-differ", distinct(OWNER, MAINTAINER, READER));
        solver.add("owners-maintain", member(tuple(OWNER, MAINTAINER), INCLUDES));
        solver.add("maintainers-read", member(tuple(MAINTAINER, READER), INCLUDES));
    }

    /** The users who hold a role, as a relation with one column. */
    public static Term holdersOf(Term role) {
        return join(HOLDS, singleton(tuple(role)));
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
        if (policy.refute(subset(holdersOf(OWNER), holdersOf(READER))) instanceof Unsat unsat) {
            System.out.println(
                    "every owner can read, by " + unsat.core().names().mkString(" and "));
        }
        if (policy.refute(not(member(tuple(READER, OWNER), transitiveClosure(INCLUDES)))) instanceof Sat sat) {
            System.out.println("nothing forbids this cycle of roles: "
                    + sat.model()
                            .relation(INCLUDES)
                            .map(row -> row.mkString(" > "))
                            .mkString(", "));
        }
    }
}
