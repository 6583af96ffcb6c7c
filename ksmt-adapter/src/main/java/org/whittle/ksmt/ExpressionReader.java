package org.whittle.ksmt;

import io.ksmt.decl.KDecl;
import io.ksmt.expr.KApp;
import io.ksmt.expr.KArrayLambdaBase;
import io.ksmt.expr.KExpr;
import io.ksmt.expr.KFunctionApp;
import io.ksmt.expr.KFunctionAsArray;
import io.ksmt.expr.KInterpretedValue;
import io.ksmt.expr.KQuantifier;
import io.ksmt.expr.KUninterpretedSortValue;
import io.ksmt.expr.KUniversalQuantifier;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import org.whittle.terms.Quantifier;
import org.whittle.terms.SortException;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;

/** Turns expressions into terms, without recursion. What it has learned since a {@link #mark} can be forgotten. */
final class ExpressionReader {
    private final IdentityHashMap<KExpr<?>, Term> terms = new IdentityHashMap<>();
    private final List<KExpr<?>> history = new ArrayList<>();
    private final List<Term> facts = new ArrayList<>();
    private KsmtVocabulary vocabulary;

    record Mark(int expressions, KsmtVocabulary vocabulary) {}

    ExpressionReader(KsmtVocabulary vocabulary) {
        this.vocabulary = vocabulary;
    }

    KsmtVocabulary vocabulary() {
        return vocabulary;
    }

    Mark mark() {
        return new Mark(history.size(), vocabulary);
    }

    void forgetSince(Mark mark) {
        while (history.size() > mark.expressions()) {
            terms.remove(history.remove(history.size() - 1));
        }
        vocabulary = mark.vocabulary();
        facts.clear();
    }

    /** What must be asserted with the terms that were read since the last call. */
    List<Term> takeFacts() {
        List<Term> taken = List.copyOf(facts);
        facts.clear();
        return taken;
    }

    /** Learns nothing if the expression is refused. */
    Term read(KExpr<?> root) {
        Mark before = mark();
        List<Term> earlierFacts = List.copyOf(facts);
        boolean done = false;
        try {
            Term term = walk(root);
            done = true;
            return term;
        } catch (SortException pastALimit) {
            throw KotlinCalls.unsupported(String.valueOf(pastALimit.getMessage()));
        } finally {
            if (!done) {
                forgetSince(before);
                facts.addAll(earlierFacts);
            }
        }
    }

    private Term walk(KExpr<?> root) {
        Deque<KExpr<?>> pending = new ArrayDeque<>(List.of(root));
        while (!pending.isEmpty()) {
            KExpr<?> expression = pending.peek();
            if (terms.containsKey(expression)) {
                pending.pop();
                continue;
            }
            List<? extends KExpr<?>> parts = partsOf(expression);
            int waiting = pending.size();
            parts.stream().filter(part -> !terms.containsKey(part)).forEach(pending::push);
            if (pending.size() == waiting) {
                terms.put(
                        expression,
                        combine(expression, parts.stream().map(terms::get).toArray(Term[]::new)));
                history.add(expression);
            }
        }
        return Objects.requireNonNull(terms.get(root));
    }

    private static List<? extends KExpr<?>> partsOf(KExpr<?> expression) {
        if (expression instanceof KApp<?, ?> application) {
            return application.getArgs();
        } else if (expression instanceof KQuantifier quantifier) {
            return List.of(quantifier.getBody());
        }
        return expression instanceof KArrayLambdaBase<?, ?> lambda ? List.of(lambda.getBody()) : List.of();
    }

    private Term combine(KExpr<?> expression, Term[] parts) {
        if (expression instanceof KFunctionApp<?> application) {
            return symbolFor(application.getDecl()).apply(parts);
        } else if (expression instanceof KUninterpretedSortValue element) {
            return termFor(element);
        } else if (expression instanceof KInterpretedValue<?> literal) {
            return KsmtLiterals.read(literal);
        } else if (expression instanceof KQuantifier quantifier) {
            return quantify(quantifier, parts[0]);
        } else if (expression instanceof KArrayLambdaBase<?, ?> lambda) {
            return lambda(variablesFor(lambda.getIndexVarDeclarations()), parts[0]);
        } else if (expression instanceof KFunctionAsArray<?, ?> array) {
            Symbol function = symbolFor(array.getFunction());
            List<Term> indices = function.domain()
                    .zipWithIndex((sort, position) -> Terms.constant("index@" + position, sort))
                    .toJavaList();
            return lambda(indices, function.apply(indices.toArray(Term[]::new)));
        }
        return KsmtOperators.read(expression, parts);
    }

    private Term quantify(KQuantifier quantifier, Term body) {
        List<Term> variables =
                variablesFor(quantifier.getBounds()).stream().distinct().toList();
        if (variables.isEmpty()) {
            return body;
        }
        return quantifier instanceof KUniversalQuantifier
                ? Quantifier.forall(variables, body).toTerm()
                : Quantifier.exists(variables, body).toTerm();
    }

    private static Term lambda(List<Term> indices, Term body) {
        Term array = body;
        for (int i = indices.size() - 1; i >= 0; i--) {
            array = Terms.lambda(indices.get(i), array);
        }
        return array;
    }

    private List<Term> variablesFor(List<KDecl<?>> bound) {
        List<Term> variables = new ArrayList<>();
        for (KDecl<?> declaration : bound) {
            if (!declaration.getArgSorts().isEmpty()) {
                throw KotlinCalls.unsupported("Whittle cannot quantify over the function " + declaration);
            }
            variables.add(symbolFor(declaration).apply());
        }
        return variables;
    }

    private Symbol symbolFor(KDecl<?> declaration) {
        if (!vocabulary.symbols().containsKey(declaration)) {
            vocabulary = vocabulary.with(declaration);
        }
        return vocabulary.symbols().get(declaration).get();
    }

    private Term termFor(KUninterpretedSortValue element) {
        if (!vocabulary.elements().containsKey(element)) {
            vocabulary = vocabulary.with(element, KsmtVocabulary.constantFor(element));
            facts.add(KsmtVocabulary.numbering(element));
        }
        return vocabulary.elements().get(element).get();
    }
}
