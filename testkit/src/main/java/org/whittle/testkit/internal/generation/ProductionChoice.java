package org.whittle.testkit.internal.generation;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.Sort;
import org.whittle.terms.internal.theory.Op;
import org.whittle.terms.internal.theory.Theory;

/**
 * Picks among productions: first a theory, then one of its families by weight, then a member. So a theory with many
 * operators, or a family with many indices, crowds out no other.
 */
final class ProductionChoice {
    private static final int SHARE_OF_OWN_THEORY = 5;
    private static final int SHARE_OF_CORE = 2;

    private final List<Production> productions;
    private final double[] bounds;

    /** The theory of the sort in focus is favoured. */
    ProductionChoice(List<Production> productions, Sort focus) {
        this.productions = productions;
        this.bounds = new double[productions.size()];
        Map<Op, Integer> members = new HashMap<>();
        productions.forEach(production -> members.merge(production.family(), 1, Integer::sum));
        Map<Theory, Integer> weights = new EnumMap<>(Theory.class);
        members.keySet().forEach(family -> weights.merge(family.theory(), weight(family), Integer::sum));
        double sum = 0;
        for (int i = 0; i < bounds.length; i++) {
            Op family = productions.get(i).family();
            Theory theory = family.theory();
            int share = theory == Theory.of(focus) ? SHARE_OF_OWN_THEORY : theory == Theory.CORE ? SHARE_OF_CORE : 1;
            sum += (double) share * weight(family) / weights.getOrDefault(theory, 1) / members.getOrDefault(family, 1);
            bounds[i] = sum;
        }
    }

    private static int weight(Op family) {
        return TheoryGenerators.of(family.theory()).weight(family);
    }

    @Nullable
    Production pick(Random random) {
        if (productions.isEmpty()) {
            return null;
        }
        int found = Arrays.binarySearch(bounds, random.nextDouble() * bounds[bounds.length - 1]);
        return productions.get(found < 0 ? -found - 1 : found);
    }
}
