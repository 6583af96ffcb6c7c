package org.whittle.rewriter.internal.patterns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.rewriter.internal.rules.RuleRegistry;
import org.whittle.terms.Sort;
import org.whittle.terms.SortException;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.Names;
import org.whittle.terms.internal.smtlib.Environment;
import org.whittle.terms.internal.smtlib.TermReader;
import org.whittle.terms.model.Model;
import org.whittle.terms.model.Value;
import org.whittle.terms.smtlib.SmtLibException;

/**
 * Gives the indices that are terms their values, in one reading of a rule. With {@code c = #x03}, {@code ((_ zero_extend
 * (ubv_to_int c)) x)} is read as {@code ((_ zero_extend 3) x)}, and {@code (= (ubv_to_int c) 3)} joins the guard: any
 * literals for which the guard holds would have led to the same terms, or to the same error.
 */
final class ComputedIndices {
    private final @Nullable Valuation literals;
    private final List<Term> guards = new ArrayList<>();

    /** The literals that a rule's variables stand for. */
    interface Valuation {
        /** Throws {@link SortException} for a symbol that may not occur in an index. */
        Term literalFor(Symbol variable);
    }

    /** An index depends on a variable, in a reading that has no literals. */
    static final class NeedsLiterals extends RuntimeException {
        private static final long serialVersionUID = 1;

        NeedsLiterals() {
            super(null, null, false, false);
        }
    }

    ComputedIndices(@Nullable Valuation literals) {
        this.literals = literals;
    }

    Term guard() {
        return Terms.and(guards);
    }

    /** The term for an indexed name, given its indices and then its arguments. */
    Term apply(String name, int indexCount, Term[] parts) {
        Term[] arguments = Arrays.copyOfRange(parts, indexCount, parts.length);
        StringBuilder text = new StringBuilder("(_ ").append(Names.quoted(name));
        for (int i = 0; i < indexCount; i++) {
            if (parts[i].sort() != Sort.INT) {
                throw new SortException("an index must have sort Int, not " + parts[i].sort());
            }
            int period = arguments.length == 0
                    ? 0
                    : RuleRegistry.of(arguments[0].sort()).periodOfIndex(name, arguments[0].sort());
            text.append(' ').append(valueOf(period == 0 ? parts[i] : Terms.mod(parts[i], Terms.integer(period))));
        }
        text.append(')');
        Environment environment = new Environment();
        for (int i = 0; i < arguments.length; i++) {
            environment.nameTerm("argument" + i, arguments[i]);
            text.append(" argument").append(i);
        }
        try {
            return TermReader.readAll(arguments.length == 0 ? text.toString() : "(" + text + ")", environment);
        } catch (SmtLibException misfit) {
            throw new SortException(misfit.problem());
        }
    }

    private Term valueOf(Term index) {
        Model.Builder model = Model.builder();
        List<Term> sameLiterals = new ArrayList<>();
        for (Symbol variable : index.freeSymbols()) {
            if (literals == null) {
                throw new NeedsLiterals();
            }
            Term literal = literals.literalFor(variable);
            model.put(variable, Model.empty().evaluate(literal).get());
            sameLiterals.add(Terms.eq(variable.apply(), literal));
        }
        Value value = index.looseVariables() > 0
                ? null
                : model.build().evaluate(index).getOrNull();
        if (value == null) {
            guards.addAll(sameLiterals);
            throw new SortException("this index has no fixed value");
        }
        boolean isNegative = Model.empty().integer(value.term()).signum() < 0;
        boolean isHuge = Model.empty().integer(value.term()).bitLength() >= Integer.SIZE;
        if (isNegative || isHuge) {
            guards.add(
                    isNegative ? Terms.lt(index, Terms.integer(0)) : Terms.gt(index, Terms.integer(Integer.MAX_VALUE)));
            throw new SortException("this index is out of range: " + value);
        }
        if (!sameLiterals.isEmpty()) {
            guards.add(Terms.eq(index, value.term()));
        }
        return value.term();
    }
}
