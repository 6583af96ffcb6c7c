package org.whittle.solver.engine.sat.contract;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.whittle.terms.internal.IntList;

/** Puts the antecedents of a clause in the order in which its denial makes each a unit, and the last false. */
public final class UnitOrder {
    private static final int END = -1;

    /** By literal: the clause that made it true, or the number of clauses if it is denied; and its first occurrence. */
    private int[] reasons = {};

    private int[] firstOccurrence = {};

    /** Pairs of a clause and the literal's next occurrence. */
    private final IntList occurrences = new IntList();

    private final IntList touched = new IntList();
    private final IntList trail = new IntList();

    /** Only those that take part, so none for a tautology. Where propagation is not enough, one is a new clause that settles a case. */
    public List<DerivedClause> of(DerivedClause derived) {
        List<DerivedClause> clauses = flattened(derived);
        while (true) {
            try {
                int conflict = propagate(derived.literals(), clauses);
                if (Arrays.stream(derived.literals()).anyMatch(this::isTrue)) {
                    return List.of();
                }
                if (conflict != END) {
                    return needed(conflict, clauses);
                }
                int[] withCase = Arrays.copyOf(derived.literals(), derived.literals().length + 1);
                withCase[withCase.length - 1] = openLiteral(clauses);
                clauses.add(DerivedClause.from(withCase, clauses.toArray(new DerivedClause[0])));
            } finally {
                while (!touched.isEmpty()) {
                    reasons[touched.last()] = END;
                    firstOccurrence[touched.pop()] = END;
                }
            }
        }
    }

    private static List<DerivedClause> flattened(DerivedClause derived) {
        List<DerivedClause> clauses = new ArrayList<>(derived.antecedents.length);
        List<DerivedClause> groups = new ArrayList<>(List.of(derived));
        Set<DerivedClause> opened = new HashSet<>();
        for (int i = 0; i < groups.size(); i++) {
            for (DerivedClause antecedent : groups.get(i).antecedents) {
                if (antecedent.literals != null) {
                    clauses.add(antecedent);
                } else if (opened.add(antecedent)) {
                    groups.add(antecedent);
                }
            }
        }
        return clauses;
    }

    /** The clause that becomes false, if one does. */
    private int propagate(int[] denied, List<DerivedClause> clauses) {
        occurrences.clear();
        trail.clear();
        assign(SatLiterals.TRUE, clauses.size());
        for (int literal : denied) {
            assign(SatLiterals.negate(literal), clauses.size());
        }
        int[] open = new int[clauses.size()];
        IntList units = new IntList();
        for (int clause = 0; clause < open.length; clause++) {
            for (int literal : clauses.get(clause).literals()) {
                open[clause] += !isTrue(SatLiterals.negate(literal)) && noteOccurrence(literal, clause) ? 1 : 0;
            }
            if (open[clause] <= 1) {
                units.add(clause);
            }
        }
        for (int next = 0; next < units.size(); next++) {
            int literal = lastOpen(clauses.get(units.get(next)));
            if (literal == SatLiterals.NONE) {
                return units.get(next);
            }
            if (!isTrue(literal)) {
                assign(literal, units.get(next));
                for (int at = firstOccurrence[SatLiterals.negate(literal)]; at != END; at = occurrences.get(at + 1)) {
                    if (--open[occurrences.get(at)] <= 1) {
                        units.add(occurrences.get(at));
                    }
                }
            }
        }
        return END;
    }

    /** False if the clause has had the literal before. */
    private boolean noteOccurrence(int literal, int clause) {
        if (firstOccurrence[literal] != END && occurrences.get(firstOccurrence[literal]) == clause) {
            return false;
        }
        touched.add(literal);
        occurrences.add(clause);
        occurrences.add(firstOccurrence[literal]);
        firstOccurrence[literal] = occurrences.size() - 2;
        return true;
    }

    private int lastOpen(DerivedClause clause) {
        for (int literal : clause.literals()) {
            if (!isTrue(SatLiterals.negate(literal))) {
                return literal;
            }
        }
        return SatLiterals.NONE;
    }

    private boolean isTrue(int literal) {
        if ((literal | 1) >= reasons.length) {
            int old = reasons.length;
            reasons = Arrays.copyOf(reasons, 2 * (literal | 1) + 2);
            firstOccurrence = Arrays.copyOf(firstOccurrence, reasons.length);
            Arrays.fill(reasons, old, reasons.length, END);
            Arrays.fill(firstOccurrence, old, reasons.length, END);
        }
        return reasons[literal] != END;
    }

    private void assign(int literal, int reason) {
        if (!isTrue(literal)) {
            reasons[literal] = reason;
            touched.add(literal);
            trail.add(literal);
        }
    }

    private int openLiteral(List<DerivedClause> clauses) {
        for (DerivedClause clause : clauses) {
            if (Arrays.stream(clause.literals()).noneMatch(this::isTrue)) {
                return lastOpen(clause);
            }
        }
        throw new IllegalStateException("a clause does not follow from its antecedents");
    }

    private List<DerivedClause> needed(int conflict, List<DerivedClause> clauses) {
        boolean[] isNeeded = new boolean[clauses.size() + 1];
        List<DerivedClause> order = new ArrayList<>();
        take(clauses.get(conflict), isNeeded, order);
        for (int i = trail.size() - 1; i >= 0; i--) {
            int reason = reasons[trail.get(i)];
            if (reason < clauses.size() && isNeeded[reason]) {
                take(clauses.get(reason), isNeeded, order);
            }
        }
        Collections.reverse(order);
        return order;
    }

    private void take(DerivedClause clause, boolean[] isNeeded, List<DerivedClause> order) {
        order.add(clause);
        for (int literal : clause.literals()) {
            if (isTrue(SatLiterals.negate(literal))) {
                isNeeded[reasons[SatLiterals.negate(literal)]] = true;
            }
        }
    }
}
