package org.whittle.solver.script;

import io.vavr.collection.Set;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.Settings;
import org.whittle.solver.pipeline.Axioms;
import org.whittle.tactics.Goal;
import org.whittle.tactics.Tactic;
import org.whittle.tactics.TacticResult;
import org.whittle.terms.Sort;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.internal.NumberSize;
import org.whittle.terms.internal.printing.ScriptWriter;
import org.whittle.terms.internal.smtlib.CommandReader;
import org.whittle.terms.internal.smtlib.Environment;
import org.whittle.terms.internal.smtlib.Lexer;
import org.whittle.terms.internal.smtlib.ReadingLimit;
import org.whittle.terms.internal.smtlib.ScriptContents;
import org.whittle.terms.internal.smtlib.Token;
import org.whittle.terms.internal.theory.Ambient;

/**
 * Turns a script into a simpler one for any solver to finish. Each check becomes a script of its own with the same
 * answer, and a {@code (reset)} stands between them. Every declared symbol is still declared, or is defined over those
 * that are, so a model of the result is a model of the input. Of the requests, {@code get-value} and {@code get-model}
 * are kept. A script without a check is taken to end in one.
 */
public final class ScriptSimplifier {
    private ScriptSimplifier() {}

    /**
     * Writes the simplified script.
     *
     * @param settings the limits and the rewriter of each run of the tactic
     * @throws org.whittle.terms.smtlib.SmtLibException at a bad command, and at a check for which the tactic fails or
     *     leaves several goals
     */
    public static void simplify(InputStream script, Tactic tactic, Settings settings, Appendable output)
            throws IOException {
        CommandReader reader = new CommandReader(Lexer.of(script));
        try {
            new Run(reader, tactic, settings, output).finish();
        } catch (ReadingLimit.Reached | NumberSize.Exceeded limit) {
            throw reader.error(String.valueOf(limit.getMessage()));
        } catch (UncheckedIOException broken) {
            throw broken.getCause();
        }
    }

    private static final class Run extends ScriptContents {
        private final CommandReader reader;
        private final Tactic tactic;
        private final Settings settings;
        private final Appendable output;

        /** The last check's script, which is written once its requests are known. */
        private @Nullable ScriptWriter script;

        private String note = "";
        private boolean wantsModel;
        private String separator = "";

        Run(CommandReader reader, Tactic tactic, Settings settings, Appendable output) {
            super(reader);
            reader.limit().set(settings.timeLimit().getOrNull());
            this.reader = reader;
            this.tactic = tactic;
            this.settings = settings;
            this.output = output;
        }

        void finish() {
            List<Term> atEnd = read();
            if (script == null) {
                check(atEnd);
            }
            writeScript();
        }

        @Override
        protected void request(String command) {
            if (command.startsWith("check-sat")) {
                List<Term> formulas = new ArrayList<>(assertions());
                formulas.addAll(readAssumptions(command));
                writeScript();
                check(formulas);
            } else if (command.equals("get-value") && script != null) {
                reader.lexer().open();
                script.query(readTerms(false));
                reader.end();
            } else {
                wantsModel |= command.equals("get-model") && script != null;
                super.request(command);
            }
        }

        private List<Term> readAssumptions(String command) {
            if (command.equals("check-sat")) {
                return readTerms(true);
            }
            if (!command.equals("check-sat-assuming")) {
                reader.skipRest();
                return List.of();
            }
            reader.lexer().open();
            List<Term> assumptions = readTerms(true);
            reader.end();
            return assumptions;
        }

        private List<Term> readTerms(boolean formulas) {
            List<Term> terms = new ArrayList<>();
            while (!reader.lexer().accept(Token.CLOSE)) {
                terms.add(formulas ? reader.formula() : reader.term());
            }
            return terms;
        }

        private void check(List<Term> formulas) {
            Environment environment = reader.environment();
            ScriptWriter next = new ScriptWriter(environment.spelling());
            environment.sorts().forEach(next::declare);
            environment.symbols().forEach(next::declare);
            Axioms.Closure axioms = Axioms.of(formulas);
            List<Term> all = new ArrayList<>(formulas);
            all.addAll(axioms.formulas());
            TacticResult result = axioms.doubt() != null ? null : TacticCall.applied(tactic, all, settings, reader);
            note = "";
            if (result != null && result.model().isDefined()) {
                SimplifiedScript.write(result.model().get(), formulas, next);
            } else if (result == null || gainsAxioms(onlyGoal(result), axioms.formulas())) {
                note = "; Not simplified: a reader would confine the tactic's new sets to the universe.\n";
                formulas.forEach(next::add);
            } else {
                SimplifiedScript.write(onlyGoal(result), next);
            }
            environment.recursiveFunctions().forEach(next::define);
            script = next;
        }

        /** Whether a reader of the goal, to whom fresh symbols are declared ones, would add an axiom that the input lacks. */
        private static boolean gainsAxioms(Goal goal, List<Term> ofInput) {
            Term formula = goal.toTerm();
            Set<Symbol> symbols = formula.freeSymbols();
            Set<Sort> supplied = symbols.filter(Ambient::is).map(Symbol::range);
            return symbols.exists(symbol -> symbol.isFresh() && supplied.contains(symbol.range()))
                    || !new HashSet<>(ofInput)
                            .containsAll(Axioms.of(List.of(formula)).formulas());
        }

        private Goal onlyGoal(TacticResult result) {
            var open = result.subgoals().filter(goal -> !goal.isRefuted());
            if (open.size() > 1) {
                throw reader.error("the tactic left " + open.size() + " goals, and a script can hold only one");
            }
            return open.isEmpty() ? result.subgoals().head() : open.head();
        }

        private void writeScript() {
            if (script == null) {
                return;
            }
            String text = script.text();
            String requests = script.queries() + (wantsModel ? "(get-model)\n" : "");
            try {
                output.append(separator).append(requests.isEmpty() ? "" : "(set-option :produce-models true)\n");
                output.append(note).append(text).append("(check-sat)\n").append(requests);
            } catch (IOException closed) {
                throw new UncheckedIOException(closed);
            }
            separator = "(reset)\n";
            wantsModel = false;
        }
    }
}
