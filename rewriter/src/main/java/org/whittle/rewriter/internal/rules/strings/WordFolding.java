package org.whittle.rewriter.internal.rules.strings;

import static org.whittle.rewriter.internal.rules.strings.WordRules.V;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.rewriter.internal.Declaration;
import org.whittle.rewriter.internal.rules.strings.facts.Pieces;
import org.whittle.terms.Budget;
import org.whittle.terms.Term;
import org.whittle.terms.internal.strings.RegexOp;
import org.whittle.terms.internal.strings.StringOp;
import org.whittle.terms.internal.theory.Folding;
import org.whittle.terms.model.RegexValue;
import org.whittle.terms.model.SequenceValue;
import org.whittle.terms.model.Value;

/** Has the evaluator apply an operator to sequences and expressions that hold only literals, though they are none. */
final class WordFolding {
    private WordFolding() {}

    static Declaration rule() {
        return V.code(
                "fold-words",
                WordFolding::fold,
                "(str.in_re k (re.++ (re.* (str.to_re l)) (re.range \"a\" \"b\")))",
                "(str.replace_re_all k (re.+ (re.range \"a\" \"b\")) l)",
                "(seq.indexof (seq.++ (seq.unit f) (seq.unit g)) (seq.unit g) n)");
    }

    private static @Nullable Term fold(Term term, Budget budget) {
        Value[] arguments = new Value[term.arity()];
        for (int i = 0; i < arguments.length; i++) {
            Value value = valueOf(term.argument(i), budget);
            if (value == null) {
                return null;
            }
            arguments[i] = value;
        }
        Value result = Folding.apply(term, arguments, budget);
        return result == null ? null : result.term();
    }

    /** The recursion is on the depth of the sort. */
    private static @Nullable Value valueOf(Term term, Budget budget) {
        if (term.sort().isRegex()) {
            return RegexOp.isGround(term) ? RegexValue.of(term) : null;
        }
        if (!term.sort().isSequence()) {
            return term.isValue() ? (Value) term.operator() : null;
        }
        List<Value> elements = new ArrayList<>();
        for (Term piece : Pieces.of(term, budget).toList()) {
            Value element = piece.is(StringOp.UNIT) ? valueOf(piece.argument(0), budget) : null;
            if (element == null) {
                return null;
            }
            elements.add(element);
        }
        return SequenceValue.of(term.sort(), elements);
    }
}
