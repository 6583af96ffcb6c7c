package org.whittle.testkit.internal.rules;

import io.vavr.control.Option;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.ShrinkingDistance;
import org.whittle.rewriter.internal.patterns.ParameterValues;
import org.whittle.rewriter.internal.patterns.SchemaInstance;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.model.FunctionTable;
import org.whittle.terms.model.Model;
import org.whittle.testkit.internal.generation.RandomValues;
import org.whittle.testkit.internal.generation.Subterms;
import org.whittle.testkit.internal.shrinking.ModelShrinker;
import org.whittle.testkit.internal.shrinking.Shrinker;

/** A term that matches a rule's pattern, and a model of its symbols. */
public final class RuleSample {
    /** Makes the widths smaller, then the term, then the model. */
    static final Shrinker<RuleSample> SHRINKER = new Shrinker<>() {
        @Override
        public Stream<RuleSample> simpler(RuleSample sample) {
            return Stream.concat(
                    sample.redex.simpler().map(sample::movedTo),
                    ModelShrinker.MODELS
                            .simpler(sample.model)
                            .map(model -> new RuleSample(sample.redex, sample.term, model)));
        }

        @Override
        public ShrinkingDistance distance(RuleSample sample) {
            return sample.redex.distance();
        }
    };

    private final Redex redex;
    private final Term term;
    private final Model model;

    private RuleSample(Redex redex, Term term, Model model) {
        this.redex = redex;
        this.term = term;
        this.model = model;
    }

    static RuleSample of(Redex redex, Random random) {
        Term term = redex.term();
        return new RuleSample(redex, term, new RandomValues(random).modelOf(List.of(term)));
    }

    /** A variable that stands for itself takes over the value of what it held, so that the term's value stays. */
    private RuleSample movedTo(Redex other) {
        Model.Builder moved = model.toBuilder();
        for (int i = 0; i < other.fillings().size(); i++) {
            Term variable = other.hole(i).constant();
            if (other.fillings().get(i).contains(variable)) {
                redex.fillings()
                        .get(i)
                        .headOption()
                        .flatMap(model::evaluate)
                        .flatMap(value -> Option.of(Redex.resized(value, variable.sort())))
                        .forEach(value -> moved.put((Symbol) variable.operator(), value));
            }
        }
        Term smaller = other.term();
        Set<Symbol> symbols = Subterms.symbolsOf(List.of(smaller));
        model.symbols().reject(symbols::contains).forEach(moved::remove);
        symbols.stream()
                .filter(symbol -> !moved.has(symbol))
                .forEach(symbol -> moved.put(symbol, FunctionTable.of(Map.of(), model.defaultValue(symbol.range()))));
        return new RuleSample(other, smaller, moved.build());
    }

    public Term term() {
        return term;
    }

    public Model model() {
        return model;
    }

    public ParameterValues parameters() {
        return redex.instance().parameters();
    }

    SchemaInstance instance() {
        return redex.instance();
    }
}
