package org.whittle.tactics;

import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.whittle.tactics.internal.Ackermannize;
import org.whittle.tactics.internal.Subterms;
import org.whittle.terms.Feature;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;

/** The probes that come with Whittle. They are one class so that a pipeline which uses many loads few. */
final class BuiltInProbe extends NamedProbe {
    enum Kind {
        SIZE("size", "the number of assertions"),
        TERMS("num-exprs", "the number of distinct subterms"),
        DEPTH("depth", "the height of the highest assertion"),
        CONSTANTS("num-consts", "the number of constants that are not Boolean"),
        BOOL_CONSTANTS("num-bool-consts", "the number of Boolean constants"),
        ARITHMETIC_CONSTANTS("num-arith-consts", "the number of integer and real constants"),
        BIT_VECTOR_CONSTANTS("num-bv-consts", "the number of bit-vector constants"),
        FUNCTIONS("num-functions", "the number of uninterpreted functions"),
        ACKERMANN_LEMMAS("ackermann-lemmas", "the number of lemmas that ackermannize would add at most"),
        WHOLE("is-whole", "whether the goal is the whole problem"),
        PROPOSITIONAL("is-propositional", "whether there are only Booleans"),
        ONLY_BIT_VECTORS("is-qfbv", "whether there are only Booleans and bit-vectors"),
        ONLY_INTEGERS("is-qfia", "whether there are only Booleans and integers"),
        ONLY_REALS("is-qfra", "whether there are only Booleans and reals"),
        HAS_FUNCTIONS("has-functions", Feature.FUNCTIONS),
        HAS_SORTS("has-uninterpreted-sorts", Feature.UNINTERPRETED_SORTS),
        HAS_INTEGERS("has-integers", Feature.INTEGERS),
        HAS_REALS("has-reals", Feature.REALS),
        HAS_BIT_VECTORS("has-bit-vectors", Feature.BIT_VECTORS),
        HAS_ARRAYS("has-arrays", Feature.ARRAYS),
        HAS_DATATYPES("has-datatypes", Feature.DATATYPES),
        HAS_SETS("has-sets", Feature.SETS),
        HAS_BINDERS("has-binders", Feature.BINDERS),
        HAS_RECURSION("has-recursion", Feature.RECURSION),
        HAS_TERM_ITE("has-term-ite", Feature.TERM_ITE);

        private final String text;
        private final String description;

        @SuppressWarnings("ImmutableEnumChecker") // A feature is immutable, though not annotated so.
        private final @Nullable Feature feature;

        Kind(String text, String description) {
            this.text = text;
            this.description = description;
            this.feature = null;
        }

        Kind(String text, Feature feature) {
            this.text = text;
            this.description = "whether the goal uses " + feature;
            this.feature = feature;
        }
    }

    private final Kind kind;

    BuiltInProbe(Kind kind) {
        super(kind.text, kind.description);
        this.kind = kind;
    }

    static BuiltInProbe uses(Feature feature) {
        for (Kind kind : Kind.values()) {
            if (kind.feature == feature) {
                return new BuiltInProbe(kind);
            }
        }
        throw new IllegalArgumentException("no probe looks for " + feature);
    }

    @Override
    public double measure(Goal goal) {
        if (kind.feature != null) {
            return CompoundProbe.truth(goal.uses(kind.feature));
        }
        return switch (kind) {
            case SIZE -> goal.size();
            case TERMS -> Subterms.of(goal).bottomUp().size();
            case DEPTH -> depth(goal);
            case ACKERMANN_LEMMAS -> Ackermannize.lemmasNeeded(goal);
            case WHOLE -> CompoundProbe.truth(goal.isWhole());
            case PROPOSITIONAL -> usesOnly(null, goal);
            case ONLY_BIT_VECTORS -> usesOnly(Feature.BIT_VECTORS, goal);
            case ONLY_INTEGERS -> usesOnly(Feature.INTEGERS, goal);
            case ONLY_REALS -> usesOnly(Feature.REALS, goal);
            default -> symbols(goal);
        };
    }

    private static int depth(Goal goal) {
        int depth = 0;
        for (int i = 0; i < goal.size(); i++) {
            depth = Math.max(depth, goal.formula(i).height());
        }
        return depth;
    }

    private static double usesOnly(@Nullable Feature allowed, Goal goal) {
        for (Kind other : Kind.values()) {
            Feature feature = other.feature;
            if (feature != null && feature != allowed && feature != Feature.TERM_ITE && goal.uses(feature)) {
                return 0;
            }
        }
        return 1;
    }

    private int symbols(Goal goal) {
        Set<Symbol> counted = new HashSet<>();
        for (Term term : Subterms.of(goal).bottomUp()) {
            if (term.operator() instanceof Symbol symbol && counts(symbol)) {
                counted.add(symbol);
            }
        }
        return counted.size();
    }

    private boolean counts(Symbol symbol) {
        if (symbol.arity() > 0) {
            return kind == Kind.FUNCTIONS;
        }
        return switch (kind) {
            case CONSTANTS -> !symbol.range().isBool();
            case BOOL_CONSTANTS -> symbol.range().isBool();
            case ARITHMETIC_CONSTANTS -> symbol.range().isNumeric();
            case BIT_VECTOR_CONSTANTS -> symbol.range().isBitVec();
            default -> false;
        };
    }
}
