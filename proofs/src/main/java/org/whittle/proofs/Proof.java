package org.whittle.proofs;

import io.vavr.collection.Array;
import io.vavr.collection.IndexedSeq;
import io.vavr.collection.Seq;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntFunction;
import org.whittle.proofs.internal.Checker;
import org.whittle.proofs.internal.LastCheck;
import org.whittle.proofs.internal.ProofReader;
import org.whittle.proofs.internal.ProofWriter;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.smtlib.Lexer;

/** A refutation of some inputs: steps that each follow from earlier ones, and end in {@code false}. It is immutable. */
public final class Proof {
    private final IndexedSeq<Term> inputs;
    private final IndexedSeq<ProofStep> steps;
    private final IntFunction<String> places;

    private Proof(Iterable<Term> inputs, Iterable<ProofStep> steps, IntFunction<String> places) {
        this.inputs = Array.ofAll(inputs);
        this.steps = Array.ofAll(steps);
        this.places = places;
    }

    /** These steps as a refutation of the inputs. Nothing is checked until {@link #check}. */
    public static Proof of(Iterable<Term> inputs, Iterable<ProofStep> steps) {
        return new Proof(inputs, steps, position -> "step " + position);
    }

    /**
     * Reads a printed proof of a script's last check.
     *
     * @throws org.whittle.terms.smtlib.SmtLibException if either text is malformed; its cause says which
     */
    public static Proof parse(String script, String proof) {
        LastCheck check = LastCheck.of(() -> Lexer.of(script));
        return read(check, Lexer.of(proof, check.environment()));
    }

    /** As {@link #parse(String, String)}, from files in UTF-8 or UTF-16, compressed with gzip or not. */
    public static Proof parse(Path script, Path proof) throws IOException {
        byte[] text = Files.readAllBytes(script);
        try (InputStream input = Files.newInputStream(proof)) {
            LastCheck check = LastCheck.of(() -> Lexer.of(new ByteArrayInputStream(text)));
            return read(check, Lexer.of(input, check.environment()));
        } catch (UncheckedIOException unreadable) {
            throw unreadable.getCause();
        }
    }

    private static Proof read(LastCheck check, Lexer text) {
        ProofReader reader = new ProofReader(text);
        return new Proof(check.inputs(), reader.read(), reader::placeOf);
    }

    /** The assertions that were in force, and then the assumptions. */
    public IndexedSeq<Term> inputs() {
        return inputs;
    }

    /** Each step comes after its premises, and after those that introduce its symbols. */
    public IndexedSeq<ProofStep> steps() {
        return steps;
    }

    /** The numbers of the inputs that the proof assumes, in order. */
    public Seq<Integer> usedInputs() {
        return steps.flatMap(ProofStep::input).distinct().sorted();
    }

    /** Checks every step, with code that the solver has no part in. */
    public ProofReport check() {
        Checker checker = new Checker(inputs.asJava());
        for (int i = 0; i < steps.size(); i++) {
            String problem = checker.problemOf(steps.get(i));
            if (problem != null) {
                return new ProofReport(steps, places.apply(i) + ": " + problem);
            }
        }
        boolean refutes = steps.nonEmpty() && steps.last().formula() == Terms.FALSE;
        return new ProofReport(steps, refutes ? null : "the last step is not false");
    }

    /** The commands that {@code (get-proof)} prints. */
    @Override
    public String toString() {
        return ProofWriter.print(this, null);
    }
}
