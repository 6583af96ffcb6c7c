package org.whittle.proofs.internal;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.whittle.proofs.Proof;
import org.whittle.proofs.ProofStep;
import org.whittle.terms.internal.Names;
import org.whittle.terms.internal.printing.SharingWriter;
import org.whittle.terms.internal.smtlib.Environment;

/** Prints a proof as one list of commands, each on a line. */
public final class ProofWriter {
    private final SharingWriter terms;
    private final Map<ProofStep, Integer> numbers = new HashMap<>();
    private final StringBuilder out = new StringBuilder("(\n");

    private ProofWriter(SharingWriter terms) {
        this.terms = terms;
    }

    /** The proof's own names avoid those of the script, or without one those of the inputs. */
    public static String print(Proof proof, @Nullable Environment script) {
        SharingWriter terms = new SharingWriter(script);
        proof.inputs().forEach(terms::avoidNamesIn);
        for (ProofStep step : proof.steps()) {
            terms.count(step.formula());
            step.arguments().forEach(terms::count);
        }
        ProofWriter writer = new ProofWriter(terms);
        proof.steps().forEach(writer::write);
        return writer.out.append(')').toString();
    }

    private void write(ProofStep step) {
        String arguments = step.arguments().map(term -> terms.text(term, out)).mkString(" :args (", " ", ")");
        // A definition would have to stand before the symbols that it mentions.
        String claim = step.witnesses().isEmpty()
                ? terms.text(step.formula(), out)
                : step.witnesses().map(terms::introduce).mkString("(", " ", ") ") + terms.textWithLets(step.formula());
        String command = step.input().isDefined() ? "assume" : step.witnesses().isEmpty() ? "step" : "witness";
        out.append('(')
                .append(command)
                .append(" s")
                .append(numbers.size())
                .append(' ')
                .append(claim);
        numbers.put(step, numbers.size());
        if (step.input().isDefined()) {
            out.append(" :input ").append(step.input().get());
        } else {
            out.append(" :rule ").append(Names.quoted(step.rule()));
        }
        step.trustedKind().forEach(kind -> out.append(" :kind ").append(Names.quoted(kind.replaceAll("[|\\\\]", "_"))));
        if (step.premises().nonEmpty()) {
            out.append(step.premises().map(numbers::get).mkString(" :premises (s", " s", ")"));
        }
        out.append(step.arguments().isEmpty() ? "" : arguments).append(")\n");
    }
}
