package org.whittle.terms.internal.theory;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.Feature;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.internal.arith.ArithTerms;
import org.whittle.terms.internal.arrays.ArrayTerms;
import org.whittle.terms.internal.bags.BagTerms;
import org.whittle.terms.internal.bv.BitVectorTerms;
import org.whittle.terms.internal.core.CoreTerms;
import org.whittle.terms.internal.datatypes.DatatypeTerms;
import org.whittle.terms.internal.fp.FloatTerms;
import org.whittle.terms.internal.relations.RelationTerms;
import org.whittle.terms.internal.sets.SetTerms;
import org.whittle.terms.internal.strings.StringTerms;

/**
 * The registry of theories. Every other module's registry is a switch over it, so a theory that a module forgets does
 * not compile. A theory's classes are loaded when its first sort, term or name appears.
 */
public enum Theory {
    CORE(
            "core",
            "",
            Feature.FUNCTIONS,
            Feature.UNINTERPRETED_SORTS,
            Feature.BINDERS,
            Feature.RECURSION,
            Feature.TERM_ITE),
    ARITH("arith", "", Feature.INTEGERS, Feature.REALS),
    ARRAYS("arrays", "", Feature.ARRAYS),
    BV("bv", "bv", Feature.BIT_VECTORS),
    DATATYPES("datatypes", "", Feature.DATATYPES),
    SETS("sets", "set.", Feature.SETS),
    FP("fp", "fp.", Feature.FLOATS),
    STRINGS("strings", "str. re. seq.", Feature.STRINGS, Feature.SEQUENCES),
    RELATIONS("relations", "rel.", Feature.RELATIONS),
    BAGS("bags", "bag", Feature.BAGS);

    private final String packageName;

    @SuppressWarnings("ImmutableEnumChecker") // The array is never written.
    private final String[] prefixes;

    @SuppressWarnings("ImmutableEnumChecker") // Neither the list nor a feature can change.
    private final List<Feature> features;

    Theory(String packageName, String prefixes, Feature... features) {
        this.features = List.of(features);
        this.packageName = packageName;
        this.prefixes = prefixes.isEmpty() ? new String[0] : prefixes.split(" ");
    }

    public TheoryTerms terms() {
        return switch (this) {
            case CORE -> CoreTerms.INSTANCE;
            case ARITH -> ArithTerms.INSTANCE;
            case ARRAYS -> ArrayTerms.INSTANCE;
            case BV -> BitVectorTerms.INSTANCE;
            case DATATYPES -> DatatypeTerms.INSTANCE;
            case SETS -> SetTerms.INSTANCE;
            case RELATIONS -> RelationTerms.INSTANCE;
            case BAGS -> BagTerms.INSTANCE;
            case FP -> FloatTerms.INSTANCE;
            case STRINGS -> StringTerms.INSTANCE;
        };
    }

    public static Theory of(Sort sort) {
        return SortKind.of(sort).theory();
    }

    /** The name of the theory's package, in every module. */
    public String packageName() {
        return packageName;
    }

    /** Whether the name looks like one of this theory's. That only spares loading others to ask them first. */
    public boolean isLikelyOwnerOf(String name) {
        for (String prefix : prefixes) {
            if (name.startsWith(prefix)) {
                return true;
            }
        }
        return false;
    }

    /** Whether this theory occurs in the term, as the core always does. That takes constant time, and loads no theory. */
    public boolean occursIn(Term term) {
        for (int i = 0; i < features.size(); i++) {
            if (term.uses(features.get(i))) {
                return true;
            }
        }
        return this == CORE;
    }

    /** The theories whose packages this one's may use, beside the core. */
    public List<Theory> buildsOn() {
        return terms().buildsOn();
    }

    /** The theory that has no sorts of its own, but more to say on some of this one's; null if there is none. */
    public @Nullable Theory refinement() {
        return this == SETS ? RELATIONS : null;
    }

    /** What the terms of this theory use. Asking does not load it. */
    public List<Feature> features() {
        return features;
    }

    public List<Op> operators() {
        return terms().operators();
    }

    public List<SortKind> sortKinds() {
        return terms().sortKinds();
    }
}
