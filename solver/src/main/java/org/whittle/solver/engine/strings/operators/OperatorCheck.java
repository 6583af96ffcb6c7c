package org.whittle.solver.engine.strings.operators;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.engine.strings.cells.WordContents;
import org.whittle.solver.engine.strings.membership.OpenExpressions;
import org.whittle.solver.engine.strings.words.Expressions;
import org.whittle.solver.engine.strings.words.WordClasses;
import org.whittle.solver.engine.theory.TheoryContext;
import org.whittle.terms.Budget;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.internal.strings.StringOp;
import org.whittle.terms.internal.strings.WordTerms;
import org.whittle.terms.internal.theory.Domains;
import org.whittle.terms.internal.theory.Op;
import org.whittle.terms.internal.theory.Semantics;
import org.whittle.terms.model.BoolValue;
import org.whittle.terms.model.RegexValue;
import org.whittle.terms.model.StringValue;
import org.whittle.terms.model.Value;

/**
 * Evaluates each relevant application on the values of its arguments. Where the model says otherwise, the application is
 * first simplified under the present equalities, and only if that does not settle it, reduced to simpler operators.
 */
public final class OperatorCheck implements Semantics {
    private final TheoryContext context;
    private final WordClasses classes;
    private final WordContents contents;
    private final OpenExpressions open;
    private final Expressions expressions;
    private final Domains domains = Domains.largest();

    public OperatorCheck(
            TheoryContext context,
            WordClasses classes,
            WordContents contents,
            OpenExpressions open,
            Expressions expressions) {
        this.context = context;
        this.classes = classes;
        this.contents = contents;
        this.open = open;
        this.expressions = expressions;
    }

    /** An application, the values of its arguments, the value that the model gives it, and the one that it should. */
    public record Breach(
            int node,
            List<Value> arguments,
            Value claimed,
            @Nullable Value actual) {}

    /** To be called at the last level of a final check, before any lemma. */
    public List<Breach> breaches() {
        List<Breach> breaches = new ArrayList<>();
        for (int i = 0; i < classes.applications.size(); i++) {
            int node = classes.applications.get(i);
            Term term = classes.term(node);
            Value claimed = valueOf(node);
            Value[] arguments = new Value[term.is(StringOp.IN_REGEX) ? 1 : term.arity()];
            for (int position = 0; position < arguments.length; position++) {
                arguments[position] = valueOf(classes.argument(node, position));
            }
            Value actual = term.is(StringOp.IN_REGEX)
                    ? matches((StringValue) arguments[0], term.argument(1))
                    : Op.of(term).meaning(term, arguments, this);
            // Outside its word, a read is whatever the model says.
            if (actual == null ? !term.is(StringOp.NTH) : !actual.equals(claimed)) {
                breaches.add(new Breach(node, List.of(arguments), claimed, actual));
            }
        }
        return breaches;
    }

    /** The false equalities whose sides have the same value. */
    public List<Term> brokenDifferences() {
        List<Term> broken = new ArrayList<>();
        for (Term equation : classes.candidate.falseEqualities()) {
            Term left = equation.argument(0);
            Term right = equation.argument(1);
            if (left.sort().isRegex()
                    ? expressions.search().areEquivalent(open.languageOf(left), open.languageOf(right))
                    : WordTerms.isWord(left.sort())
                            && valueOf(classes.nodes.of(left)).equals(valueOf(classes.nodes.of(right)))) {
                broken.add(equation);
            }
        }
        return broken;
    }

    private Value matches(StringValue word, Term expression) {
        return BoolValue.of(expressions.languages().matches(open.languageOf(expression), word.codePoints()));
    }

    private Value valueOf(int node) {
        Term term = classes.term(node);
        return term.sort().isString()
                ? contents.string(classes.of(node))
                : term.sort().isRegex() ? RegexValue.of(open.valueOf(term)) : classes.candidate.classValue(node);
    }

    @Override
    public @Nullable Value apply(Symbol symbol, Value... arguments) {
        return null;
    }

    @Override
    public Domains domains() {
        return domains;
    }

    @Override
    public Budget budget() {
        return context.budget();
    }
}
