package org.whittle.bench.micro;

import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.whittle.bench.workload.MixedFormulas;
import org.whittle.rewriter.Rewriter;
import org.whittle.terms.Budget;
import org.whittle.terms.Term;

/** One operation simplifies a batch of formulas with the built-in rules, starting with an empty cache. */
public class Rewriting extends Microbenchmark {
    final List<Term> formulas = MixedFormulas.generate(50);

    @Benchmark
    public List<Term> simplify() {
        Rewriter.Run run = Rewriter.standard().run(Budget.unlimited());
        return formulas.stream().map(run::rewrite).toList();
    }
}
