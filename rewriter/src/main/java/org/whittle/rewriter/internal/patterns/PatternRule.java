package org.whittle.rewriter.internal.patterns;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.whittle.rewriter.internal.Declaration;
import org.whittle.rewriter.internal.patterns.Shape.Node;
import org.whittle.rewriter.internal.rules.TheoryRules;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.theory.Op;
import org.whittle.terms.smtlib.SmtLibException;

/**
 * A rule that fires where its pattern matches. One with parameters is matched twice: its sample, ignoring sorts, tells
 * what values the parameters would have, and the instance at those values is then matched exactly. So
 * {@code (bvurem x x)} on a 16-bit term gives {@code ?n = 16}, and the result {@code (_ bv0 ?n)} is read at 16 bits,
 * once. A rule does not fire at values for which it is not well-sorted.
 */
public final class PatternRule extends Declaration {
    private static final int MOST_CACHED_INSTANCES = 256;

    /** The work of reading a rule again, in steps of a match. It is charged whether or not the case is cached. */
    private static final int WORK_PER_CASE = 50;

    private final Schema schema;
    private final Shape sample;
    private final @Nullable UnaryOperator<Term> code;
    private final Map<ParameterValues, Optional<Shape>> instances = new ConcurrentHashMap<>();

    /** By an instance with computed indices, and then the literals that its variables matched. */
    private final Map<List<Object>, SchemaInstance.Case> cases = new ConcurrentHashMap<>();

    private PatternRule(String name, Schema schema, Shape sample, @Nullable UnaryOperator<Term> code) {
        super(name);
        this.schema = schema;
        this.sample = sample;
        this.code = code;
    }

    /** A rule that the tests have found to be well-formed. */
    public static Declaration trusted(String name, Schema schema) {
        return new PatternRule(name, schema, new Shape(schema.sample()), null);
    }

    /** Throws {@link IllegalArgumentException}, with the place if there is text, unless the rule is well-formed. */
    public static Declaration checked(String name, Schema schema) {
        return new PatternRule(name, schema, WellFormed.shapeOf(schema), null);
    }

    public static Declaration computed(String name, Schema schema, UnaryOperator<Term> code) {
        return new PatternRule(name, schema, WellFormed.shapeOf(schema), code);
    }

    @Override
    public List<Schema> schemas() {
        return List.of(schema);
    }

    @Override
    public boolean isDeclarative() {
        return code == null;
    }

    @Override
    public boolean isBuiltIn() {
        return false;
    }

    @Override
    public boolean belongsTo(Op head, TheoryRules theory) {
        return head == sample.root.head;
    }

    @Override
    public @Nullable Term apply(Term term, Context context) {
        if (!Matcher.mayMatch(sample.root, term)) {
            return null;
        }
        Attempt attempt = new Attempt(term, context);
        if (sample.instance.parameters().size() == 0) {
            attempt.exactly(sample);
        } else {
            attempt.atEachFit();
        }
        return attempt.result;
    }

    private @Nullable Shape shapeAt(ParameterValues values) {
        Optional<Shape> known = instances.get(values);
        if (known == null) {
            try {
                known = Optional.of(new Shape(schema.at(values)));
            } catch (SmtLibException illSorted) {
                known = Optional.empty();
            }
            if (instances.size() >= MOST_CACHED_INSTANCES) {
                instances.clear();
            }
            instances.put(values, known);
        }
        return known.orElse(null);
    }

    private @Nullable SchemaInstance caseOf(SchemaInstance general, Filling filling) {
        List<Object> key = new ArrayList<>(List.of(general));
        for (Hole hole : general.holes()) {
            if (hole.kind() == Hole.Kind.VALUE) {
                key.add(filling.transform(hole.constant()));
            }
        }
        if (cases.size() >= MOST_CACHED_INSTANCES) {
            cases.clear();
        }
        return cases.computeIfAbsent(key, unused -> general.caseAt(variable -> filling.transform(variable.apply())))
                .instance();
    }

    /** The search for a match on one term whose condition holds. */
    private final class Attempt {
        private final Term term;
        private final Context context;
        private @Nullable Term result;

        Attempt(Term term, Context context) {
            this.term = term;
            this.context = context;
        }

        void atEachFit() {
            Set<ParameterValues> tried = new HashSet<>();
            Matcher loose = new Matcher(sample, true, context.budget());
            loose.search(term, () -> {
                ParameterValues values = SortInference.of(schema, sample, loose::termAt);
                boolean isNew = values.size() == sample.instance.parameters().size() && tried.add(values);
                Shape shape = isNew ? shapeAt(values) : null;
                return shape != null && exactly(shape);
            });
        }

        boolean exactly(Shape shape) {
            Matcher exact = new Matcher(shape, false, context.budget());
            return exact.search(term, () -> code == null ? fires(shape, exact) : computes(code));
        }

        private boolean computes(UnaryOperator<Term> function) {
            result = Terms.convert(function.apply(term), term.sort());
            return true;
        }

        private boolean fires(Shape shape, Matcher match) {
            Filling filling = new Filling(context.budget());
            for (Node node : shape.nodes) {
                Term bound = node.isHole() ? match.binding(node.hole) : null;
                if (bound != null) {
                    filling.put(node.term, bound);
                } else if (node.rest != null && match.binding(node.rest.hole) == null) {
                    filling.putEmpty(node.rest.term, node.head);
                }
            }
            SchemaInstance instance = shape.instance;
            if (instance.hasCases() && meetsCondition(instance, filling)) {
                context.budget().spend(WORK_PER_CASE);
                instance = caseOf(instance, filling);
            }
            if (instance == null || instance.hasCases() || !meetsCondition(instance, filling)) {
                return false;
            }
            Term filled = filling.fill(Objects.requireNonNull(instance.result()));
            result = filled == null ? term : match.inContext(filled);
            return result != term;
        }

        private boolean meetsCondition(SchemaInstance instance, Filling filling) {
            Term condition = filling.fill(instance.condition());
            return condition != null && (condition == Terms.TRUE || context.holds(condition));
        }
    }
}
