package org.whittle.testkit.internal.generation;

import io.vavr.collection.Seq;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.whittle.conversion.Polarity;
import org.whittle.rewriter.internal.patterns.Schema;
import org.whittle.rewriter.internal.patterns.SchemaInstance;
import org.whittle.terms.Feature;
import org.whittle.terms.Sort;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.theory.Domains;
import org.whittle.terms.internal.theory.Op;
import org.whittle.terms.model.Model;
import org.whittle.terms.model.Value;

/**
 * What the kits need to know of a theory beyond the declarations of its operators: its sorts, its values, and how to
 * draw the few operators that chance alone would misuse. An operator needs no mention here to be generated.
 */
public interface TheoryGenerator {
    /** The weight of an operator that its theory does not rank. */
    int USUAL_WEIGHT = 2;

    /** The features that switch this theory's sorts and symbols on. */
    List<Feature> features();

    /** The sorts without parts that these features ask for, the most usual first. */
    default List<Sort> scalarSorts(Seq<Feature> wanted) {
        return List.of();
    }

    /** The sorts that these features ask for over some scalar ones, of which there are at least two. */
    default List<Sort> compoundSorts(Seq<Feature> wanted, List<Sort> scalars) {
        return List.of();
    }

    /** Sorts whose values hold those of the other theories' compound sorts. */
    default List<Sort> holderSorts(Seq<Feature> wanted, List<Sort> compounds) {
        return List.of();
    }

    /** The sorts at which a rule over any sort is proved. */
    default List<Sort> provedSorts() {
        return List.of();
    }

    /** The sorts at which a rule over any sort is sampled, and at which inverters are tried. */
    List<Sort> sampledSorts();

    /** What the names of the sort's constants begin with. */
    default String stem(Sort sort) {
        return sort.name().toLowerCase(Locale.ROOT);
    }

    /** The constants of a sort that the theory supplies, and that nobody declares. */
    default List<Symbol> ambientSymbols(Sort sort) {
        return List.of();
    }

    /** The members of the families whose declarations do not list them, such as a datatype's constructors. */
    default List<Production> declaredProductions(SampleSignature signature) {
        return List.of();
    }

    /** Whether an argument of one of this theory's operators may have a sort. It only spares trying the sort rule. */
    default boolean mayTake(Op family, int position, Sort sort) {
        return true;
    }

    /** How often an operator is drawn, against the others of this theory. */
    default int weight(Op family) {
        return USUAL_WEIGHT;
    }

    /** An application of one of this theory's operators, whose arguments nest at most about this deep. */
    default Term application(Production production, RandomTerms terms, int depth) {
        return terms.anyArguments(production, depth);
    }

    /** An application of this sort through sorts that the signature may lack; null to draw a production instead. */
    default @Nullable Term detour(Sort sort, RandomTerms terms, int depth) {
        return null;
    }

    /** Whether the sort's values are leaves that any solver reads. */
    default boolean hasLiterals(Sort sort) {
        return false;
    }

    /** The values at which faults hide, the plainest first. */
    default List<Value> edgeValues(Sort sort) {
        return List.of(Domains.smallest().valueAt(sort, 0));
    }

    /** Any value, with parts that nest at most this deep where the sort is recursive. */
    Value value(Sort sort, RandomValues values, int depth);

    /** The value one step up or down; itself if the sort has no steps. */
    default Value neighbour(Value value, int step) {
        return value;
    }

    /** Values that are nearer the sort's default, the nearest first. No chain of them may be endless. */
    default List<Value> simpler(Value value) {
        return List.of();
    }

    /** The value that is most like this one in another sort of its kind; null if there is none. */
    default @Nullable Value resized(Value value, Sort sort) {
        return null;
    }

    /** That one term is at most another, in the order that {@link Polarity} speaks of. */
    default Term atMost(Term left, Term right) {
        return Terms.eq(left, right);
    }

    /** How a recursion on this constant comes to an end; null if none on its sort does. */
    default @Nullable Descent descent(Term parameter) {
        return null;
    }

    /** Decides a declared rule at all values of its parameters at once, if this theory has a way to. */
    default Optional<GeneralVerdict> decideEverywhere(Schema rule) {
        return Optional.empty();
    }

    /** What {@code rules mine} enumerates for this theory. */
    default List<MiningDomain> miningDomains() {
        return List.of();
    }

    /** A leaf of a mined rule, with the domain's parameters in place of its sort or width. */
    default String generalText(Term leaf) {
        return leaf.toString();
    }

    /** What {@link #decideEverywhere} found. */
    sealed interface GeneralVerdict {
        /** The words are those of the report, such as "for every width". */
        record Holds(String where) implements GeneralVerdict {}

        record Fails(SchemaInstance instance, Model model) implements GeneralVerdict {}
    }

    /** While the guard holds, a function may call itself on the smaller argument. */
    record Descent(Term guard, Term smaller) {}

    /**
     * What the miner's variables range over, and the operators and literals that it uses unless told otherwise.
     *
     * @param sort as a rule file writes it
     */
    record MiningDomain(String name, String sort, String operators) {}
}
