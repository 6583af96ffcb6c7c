package org.whittle.rewriter.internal.patterns;

import org.jspecify.annotations.Nullable;
import org.whittle.rewriter.internal.patterns.Shape.Node;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.internal.theory.Indexed;
import org.whittle.terms.internal.theory.SortKind;

/**
 * Reads a schema's parameters off a match of its sample: from the declared sorts of the variables, then from indices,
 * then from the sorts of other subterms. A wrong guess does no harm, since an exact match follows.
 */
final class SortInference {
    /** The term that stands at each place of the sample. */
    interface Match {
        @Nullable
        Term termAt(Node node);
    }

    private SortInference() {}

    static ParameterValues of(Schema schema, Shape sample, Match match) {
        ParameterValues values = new ParameterValues();
        ParameterValues sampled = sample.instance.parameters();
        for (Node node : sample.nodes) {
            Term term = match.termAt(node);
            if (term != null && node.isHole()) {
                schema.infer(node.term.operator().symbolName(), term.sort(), values);
            }
        }
        if (values.size() == sampled.size()) {
            return values;
        }
        for (Node node : sample.nodes) {
            Term term = match.termAt(node);
            if (term != null && node.term.operator() instanceof Indexed operator) {
                for (int i = 0; i < operator.indices().size(); i++) {
                    values.offerLike(sampled, operator.index(i), term.index(i));
                }
            }
        }
        for (Node node : sample.nodes) {
            Term term = match.termAt(node);
            if (term != null) {
                fromSort(node.term.sort(), term.sort(), sampled, values);
            }
        }
        return values;
    }

    private static void fromSort(Sort expected, Sort actual, ParameterValues sampled, ParameterValues values) {
        values.offerLike(sampled, expected, actual);
        SortKind kind = SortKind.of(expected);
        for (int i = 0; kind == SortKind.of(actual) && i < kind.indexCount(); i++) {
            values.offerLike(sampled, SortKind.index(expected, i), SortKind.index(actual, i));
        }
        if (expected.arguments().size() == actual.arguments().size()) {
            for (int i = 0; i < expected.arguments().size(); i++) {
                fromSort(expected.arguments().get(i), actual.arguments().get(i), sampled, values);
            }
        }
    }
}
