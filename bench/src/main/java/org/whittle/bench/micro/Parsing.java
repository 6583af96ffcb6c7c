package org.whittle.bench.micro;

import org.openjdk.jmh.annotations.Benchmark;
import org.whittle.bench.workload.MixedFormulas;
import org.whittle.terms.smtlib.Script;
import org.whittle.terms.smtlib.SmtLib;

/** One operation reads a whole script. Its terms stay in the table from one operation to the next, until collected. */
public class Parsing extends Microbenchmark {
    static final int FORMULAS = 200;

    private final String script = SmtLib.print(MixedFormulas.generate(FORMULAS));

    @Benchmark
    public Script parse() {
        return SmtLib.parseScript(script);
    }
}
