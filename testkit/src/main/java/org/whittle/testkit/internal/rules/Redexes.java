package org.whittle.testkit.internal.rules;

import io.vavr.collection.List;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.whittle.rewriter.internal.patterns.Filling;
import org.whittle.rewriter.internal.patterns.Hole;
import org.whittle.rewriter.internal.patterns.Instance;
import org.whittle.terms.Budget;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.theory.Op;
import org.whittle.terms.model.Model;
import org.whittle.testkit.internal.Subterms;
import org.whittle.testkit.internal.generation.RandomTerms;
import org.whittle.testkit.internal.generation.RandomValues;
import org.whittle.testkit.internal.generation.SampleSignature;

/** Draws terms that a rule should fire on: its pattern, with terms in place of the variables. */
final class Redexes {
    private static final int DRAWS_FOR_A_CONDITION = 40;

    private final Random random;
    private final Map<Instance, SampleSignature> signatures = new HashMap<>();

    Redexes(Random random) {
        this.random = random;
    }

    /** In a plain one, a variable stands for itself wherever it can. */
    Term draw(Instance instance, boolean plain) {
        boolean meetsCondition = instance.condition() != Terms.TRUE && (plain || random.nextInt(4) > 0);
        return fill(instance, plain, meetsCondition ? modelOfCondition(instance) : null);
    }

    private @Nullable Model modelOfCondition(Instance instance) {
        for (int draw = 0; draw < DRAWS_FOR_A_CONDITION; draw++) {
            Model model = new RandomValues(random).modelOf(List.of(instance.condition()));
            if (model.evaluateWithDefaults(instance.condition()).exists(value -> value.term() == Terms.TRUE)) {
                return model;
            }
        }
        return null;
    }

    /** A variable that has a value in the model becomes that literal. */
    Term fill(Instance instance, boolean plain, @Nullable Model given) {
        RandomTerms terms = new RandomTerms(signatures.computeIfAbsent(instance, Redexes::signatureOf), random);
        RandomValues values = new RandomValues(random);
        Filling filling = new Filling(Budget.unlimited());
        for (Hole hole : instance.holes()) {
            Term variable = hole.constant();
            Term value = given == null
                    ? null
                    : given.evaluate(variable).map(known -> known.term()).getOrNull();
            if (value != null) {
                filling.put(variable, value);
            } else if (hole.kind() == Hole.Kind.VALUE) {
                filling.put(variable, values.value(variable.sort()).term());
            } else if (hole.kind() == Hole.Kind.REST && !plain) {
                fillRest(variable, operatorOver(variable, instance.pattern()), terms, filling);
            } else if (!plain && random.nextInt(3) > 0) {
                filling.put(variable, terms.term(variable.sort(), random.nextInt(5) / 2));
            }
        }
        return filling.transform(instance.pattern());
    }

    private static SampleSignature signatureOf(Instance instance) {
        List<Sort> sorts =
                List.ofAll(instance.holes()).map(hole -> hole.constant().sort());
        return SampleSignature.ofSorts(sorts);
    }

    private static Op operatorOver(Term variable, Term pattern) {
        return Subterms.of(pattern).stream()
                .filter(term -> term.arguments().contains(variable))
                .map(Op::of)
                .findFirst()
                .orElseThrow();
    }

    private void fillRest(Term variable, Op operator, RandomTerms terms, Filling filling) {
        Term[] arguments = new Term[random.nextInt(4)];
        for (int i = 0; i < arguments.length; i++) {
            arguments[i] = terms.term(variable.sort(), random.nextInt(2));
        }
        if (arguments.length == 0) {
            filling.putEmpty(variable, operator);
        } else {
            filling.put(variable, operator.apply(arguments));
        }
    }
}
