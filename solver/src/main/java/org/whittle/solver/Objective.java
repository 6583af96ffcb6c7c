package org.whittle.solver;

import io.vavr.control.Option;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.SortException;
import org.whittle.terms.Term;

/** What is to be made least or greatest. Objectives are values: two that say the same are equal. */
public final class Objective {
    private final @Nullable Term term;
    private final @Nullable String group;
    private final boolean maximizes;
    private final boolean signed;

    private Objective(@Nullable Term term, @Nullable String group, boolean maximizes, boolean signed) {
        this.term = term;
        this.group = group;
        this.maximizes = maximizes;
        this.signed = signed;
    }

    /**
     * The least value of an integer, a real, or a bit-vector read as unsigned.
     *
     * @throws SortException if the term has another sort, or is not closed
     */
    public static Objective minimize(Term term) {
        return of(term, false, false);
    }

    /** As {@link #minimize}, for the greatest value. */
    public static Objective maximize(Term term) {
        return of(term, true, false);
    }

    /**
     * The least value of a bit-vector in two's complement.
     *
     * @throws SortException if the term has another sort, or is not closed
     */
    public static Objective minimizeSigned(Term vector) {
        return of(vector, false, true);
    }

    /** As {@link #minimizeSigned}, for the greatest value. */
    public static Objective maximizeSigned(Term vector) {
        return of(vector, true, true);
    }

    /** The least total weight of a group's {@link Solver#addSoft soft constraints} that are false. */
    public static Objective penalty(String group) {
        return new Objective(null, Objects.requireNonNull(group), false, false);
    }

    private static Objective of(Term term, boolean maximizes, boolean signed) {
        if (!term.sort().isBitVec() && (signed || !term.sort().isNumeric())) {
            String wanted = signed ? "a signed objective is" : "an objective is an integer, a real or";
            throw new SortException(wanted + " a bit-vector, not a term of sort " + term.sort());
        }
        if (term.looseVariables() > 0) {
            throw new SortException("an objective cannot have a loose variable");
        }
        return new Objective(term, null, maximizes, signed);
    }

    /** None for a penalty. */
    public Option<Term> term() {
        return Option.of(term);
    }

    /** The group of a penalty. */
    public Option<String> group() {
        return Option.of(group);
    }

    public boolean maximizes() {
        return maximizes;
    }

    public boolean isSigned() {
        return signed;
    }

    /** The command that states an objective with a term, which has this text. */
    String command(String text) {
        return (maximizes ? "(maximize " : "(minimize ") + text + (signed ? " :signed)" : ")");
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Objective that
                && term == that.term
                && Objects.equals(group, that.group)
                && maximizes == that.maximizes
                && signed == that.signed;
    }

    @Override
    public int hashCode() {
        return Objects.hash(term, group, maximizes, signed);
    }

    @Override
    public String toString() {
        return term == null ? "the penalty of group '" + group + "'" : command(term.toString());
    }
}
