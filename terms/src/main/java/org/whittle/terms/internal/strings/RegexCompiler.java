package org.whittle.terms.internal.strings;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.Budget;
import org.whittle.terms.Term;
import org.whittle.terms.internal.TermMap;
import org.whittle.terms.internal.TermSet;
import org.whittle.terms.internal.Traversal;
import org.whittle.terms.internal.regex.Languages;
import org.whittle.terms.internal.regex.Regex;
import org.whittle.terms.internal.regex.RegexLimitException;
import org.whittle.terms.model.StringValue;

/** Translates the terms of regular expressions, and keeps the translations. For one thread. */
public final class RegexCompiler {
    private static final Object NOT_GROUND = new Object();

    private final Languages languages;
    private final TermMap<Object> compiled = new TermMap<>();
    private final TermMap<List<Term>> openChains = new TermMap<>();

    private final Traversal walk = new Traversal(Budget.unlimited()) {
        @Override
        protected boolean enter(Term term) {
            return !compiled.containsKey(term);
        }

        @Override
        protected @Nullable Term child(Term term, int position) {
            List<Term> operands = operandsOf(term);
            return position < operands.size() ? operands.get(position) : null;
        }

        @Override
        protected void leave(Term term) {
            Regex regex = translate(term);
            compiled.put(term, regex == null ? NOT_GROUND : regex);
        }
    };

    public RegexCompiler(Languages languages) {
        this.languages = languages;
    }

    /** A new arena, whose work throws {@link Budget.Exhausted} when the budget runs out. */
    public static Languages languagesChargedTo(Budget budget) {
        return new Languages(new Runnable() {
            @Override
            public void run() {
                budget.spend(1);
            }
        });
    }

    /**
     * Null unless the expression is made of {@link RegexOp}s and literals alone.
     *
     * @throws RegexLimitException if it is too large or too deep
     */
    public @Nullable Regex compile(Term expression) {
        if (!compiled.containsKey(expression)) {
            walk.walk(expression);
            openChains.clear();
        }
        return compiled.get(expression) instanceof Regex regex ? regex : null;
    }

    /** A chain of one associative operator is taken whole, since link by link it would be quadratic. */
    private List<Term> operandsOf(Term term) {
        if (!(term.family() instanceof RegexOp op) || op == RegexOp.OF_STRING || op == RegexOp.RANGE) {
            return List.of();
        }
        if (!op.isAssociative()) {
            return List.of(term.argumentArray());
        }
        List<Term> operands = openChains.get(term);
        if (operands == null) {
            operands = new ArrayList<>();
            TermSet opened = new TermSet();
            ArrayDeque<Term> pending = new ArrayDeque<>();
            pending.push(term);
            while (!pending.isEmpty()) {
                Term next = pending.pop();
                if (next.is(op) && !compiled.containsKey(next) && opened.add(next)) {
                    for (int i = next.arity() - 1; i >= 0; i--) {
                        pending.push(next.argument(i));
                    }
                } else {
                    operands.add(next);
                }
            }
            openChains.put(term, operands);
        }
        return operands;
    }

    private @Nullable Regex translate(Term term) {
        if (!(term.family() instanceof RegexOp op)) {
            return null;
        }
        List<Regex> parts = new ArrayList<>();
        for (Term operand : operandsOf(term)) {
            if (!(compiled.get(operand) instanceof Regex part)) {
                return null;
            }
            parts.add(part);
        }
        return switch (op) {
            case NONE -> languages.none();
            case ALL -> languages.all();
            case ANY_CHAR -> languages.anyChar();
            case OF_STRING ->
                term.argument(0).operator() instanceof StringValue word ? languages.word(word.codePoints()) : null;
            case RANGE -> range(term);
            case CONCAT -> languages.concat(parts);
            case UNION -> languages.union(parts);
            case INTERSECTION -> languages.intersection(parts);
            case DIFFERENCE -> languages.difference(parts.get(0), parts.get(1));
            case COMPLEMENT -> languages.complement(parts.get(0));
            case STAR -> languages.star(parts.get(0));
            case PLUS -> languages.plus(parts.get(0));
            case OPTIONAL -> languages.optional(parts.get(0));
            case LOOP ->
                term.index(0) > term.index(1)
                        ? languages.none()
                        : languages.loop(parts.get(0), term.index(0), term.index(1));
            case POWER -> languages.loop(parts.get(0), term.index(0), term.index(0));
        };
    }

    private @Nullable Regex range(Term term) {
        if (!(term.argument(0).operator() instanceof StringValue low)
                || !(term.argument(1).operator() instanceof StringValue high)) {
            return null;
        }
        return low.length() == 1 && high.length() == 1 && low.codeAt(0) <= high.codeAt(0)
                ? languages.range(low.codeAt(0), high.codeAt(0))
                : languages.none();
    }
}
