package org.whittle.examples;

import static org.whittle.terms.Regexes.anyChar;
import static org.whittle.terms.Regexes.anyString;
import static org.whittle.terms.Regexes.literal;
import static org.whittle.terms.Regexes.reConcat;
import static org.whittle.terms.Strings.matches;
import static org.whittle.terms.Terms.and;
import static org.whittle.terms.Terms.constant;
import static org.whittle.terms.Terms.not;
import static org.whittle.terms.Terms.or;

import io.vavr.collection.List;
import org.whittle.solver.Result;
import org.whittle.solver.Sat;
import org.whittle.solver.Solver;
import org.whittle.solver.Unsat;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;

/**
 * Compares two policies over all requests. A rule names actions and resources by patterns, in which {@code *} is any text
 * and {@code ?} one character. A request is permitted if some rule allows it and none denies it.
 */
public final class WildcardPolicies {
    public static final Term ACTION = constant("action", Sort.string());
    public static final Term RESOURCE = constant("resource", Sort.string());

    public record Clause(boolean allows, String actions, String resources) {}

    public static final List<Clause> READER = List.of(
            new Clause(true, "Get*", "logs/*"), new Clause(true, "List*", "logs/*"), new Clause(false, "*", "*.key"));

    public static final List<Clause> AUDITOR = List.of(
            new Clause(true, "GetObject", "logs/20??/*.gz"),
            new Clause(true, "List*", "logs/*/"),
            new Clause(false, "*", "*/private/*"));

    private WildcardPolicies() {}

    /** {@code Unsat} if the first policy permits no more than the second, and {@code Sat} with a request if it does. */
    public static Result findExcess(List<Clause> policy, List<Clause> limit) {
        return Solver.create().check(permits(policy), not(permits(limit)));
    }

    private static Term permits(List<Clause> policy) {
        return and(
                or(policy.filter(Clause::allows).map(WildcardPolicies::applies)),
                not(or(policy.reject(Clause::allows).map(WildcardPolicies::applies))));
    }

    private static Term applies(Clause clause) {
        return and(matches(ACTION, wildcard(clause.actions)), matches(RESOURCE, wildcard(clause.resources)));
    }

    private static Term wildcard(String pattern) {
        return pattern.codePoints()
                .mapToObj(
                        code -> code == '*' ? anyString() : code == '?' ? anyChar() : literal(Character.toString(code)))
                .reduce(literal(""), (first, second) -> reConcat(first, second));
    }

    public static void main(String[] arguments) {
        if (findExcess(AUDITOR, READER) instanceof Unsat) {
            System.out.println("an auditor may do nothing that a reader may not");
        }
        if (findExcess(READER, AUDITOR) instanceof Sat sat) {
            System.out.println("only a reader may " + sat.model().string(ACTION) + " "
                    + sat.model().string(RESOURCE));
        }
    }
}
