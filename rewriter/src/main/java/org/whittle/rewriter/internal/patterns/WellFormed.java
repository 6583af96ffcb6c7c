package org.whittle.rewriter.internal.patterns;

import org.whittle.rewriter.internal.patterns.Shape.Node;
import org.whittle.terms.Feature;
import org.whittle.terms.Term;

/** Refuses a rule that the engine could not run as it is written. */
final class WellFormed {
    private final Schema schema;

    private WellFormed(Schema schema) {
        this.schema = schema;
    }

    static Shape shapeOf(Schema schema) {
        SchemaInstance sample = schema.sample();
        WellFormed form = new WellFormed(schema);
        if (sample.hasCases()) {
            form.check(Samples.findCase((TextSchema) schema));
        }
        return form.check(sample);
    }

    private Shape check(SchemaInstance sample) {
        Term result = sample.result();
        if (sample.pattern().arity() == 0) {
            throw error("", "a pattern must apply an operator to arguments");
        }
        if (sample.pattern().uses(Feature.BINDERS)
                || sample.condition().uses(Feature.BINDERS)
                || (result != null && result.uses(Feature.BINDERS))) {
            throw error("", "a rule cannot hold a quantifier or a lambda");
        }
        Shape shape;
        try {
            shape = new Shape(sample);
        } catch (IllegalArgumentException tooLarge) {
            throw error("", String.valueOf(tooLarge.getMessage()));
        }
        checkVariables(shape);
        checkParameters(shape);
        return shape;
    }

    private void checkVariables(Shape shape) {
        for (int i = 0; i < shape.occurrences.length; i++) {
            Hole hole = shape.instance.holes().get(i);
            if (shape.occurrences[i] == 0 && isNeeded(hole, shape.instance)) {
                throw error(hole.name(), "the pattern does not bind '" + hole.name() + "'");
            }
            if (hole.kind() == Hole.Kind.REST && shape.occurrences[i] > 0 && !isPlacedAsRest(shape, i)) {
                throw error(
                        "",
                        "'" + hole.name() + "' is a :rest variable, so it must occur once in the pattern, as the only"
                                + " such argument of an associative and commutative operator");
            }
        }
    }

    private static boolean isNeeded(Hole hole, SchemaInstance instance) {
        Term result = instance.result();
        Term constant = hole.constant();
        return (result != null && result.freeSymbols().exists(constant::is))
                || instance.condition().freeSymbols().exists(constant::is);
    }

    private static boolean isPlacedAsRest(Shape shape, int hole) {
        for (Node node : shape.nodes) {
            if (node.rest != null && node.rest.hole == hole) {
                return shape.occurrences[hole] == 1;
            }
        }
        return false;
    }

    private void checkParameters(Shape shape) {
        ParameterValues told = SortInference.of(schema, shape, node -> node.term);
        schema.sortParameters().forEach(name -> require(told, name));
        schema.numberParameters().forEach(name -> require(told, name));
    }

    private void require(ParameterValues told, String parameter) {
        if (!told.has(parameter)) {
            throw error(parameter, "the pattern does not determine '" + parameter + "'");
        }
    }

    private IllegalArgumentException error(String word, String problem) {
        return schema instanceof TextSchema text ? text.errorAt(word, problem) : new IllegalArgumentException(problem);
    }
}
