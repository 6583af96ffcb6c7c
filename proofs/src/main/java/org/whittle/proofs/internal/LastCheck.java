package org.whittle.proofs.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.whittle.terms.Term;
import org.whittle.terms.internal.smtlib.CommandReader;
import org.whittle.terms.internal.smtlib.Environment;
import org.whittle.terms.internal.smtlib.Lexer;
import org.whittle.terms.internal.smtlib.ScriptContents;
import org.whittle.terms.internal.smtlib.Token;
import org.whittle.terms.smtlib.SmtLibException;

/** The inputs and the declarations of a script at its last check, or at its end if it has none. */
public final class LastCheck extends ScriptContents {
    private final CommandReader reader;
    private final int wanted;
    private final List<Term> assumptions = new ArrayList<>();
    private int checks;

    private LastCheck(CommandReader reader, int wanted) {
        super(reader);
        this.reader = reader;
        this.wanted = wanted;
        read();
    }

    /** Reads the script twice, since later commands may pop what the last check saw. */
    public static LastCheck of(Supplier<Lexer> script) {
        try {
            LastCheck whole = new LastCheck(new CommandReader(script.get()), -1);
            return whole.checks == 0 ? whole : new LastCheck(new CommandReader(script.get()), whole.checks);
        } catch (SmtLibException bad) {
            throw new SmtLibException(bad.line(), bad.column(), "in the script, " + bad.problem());
        }
    }

    @Override
    protected void request(String command) {
        boolean isCheck = command.startsWith("check-sat");
        if (isCheck && ++checks == wanted && !command.equals("check-sat-using")) {
            if (command.equals("check-sat-assuming")) {
                reader.lexer().open();
            }
            while (!reader.lexer().accept(Token.CLOSE)) {
                assumptions.add(reader.formula());
            }
        } else if (isCheck || command.equals("labels")) {
            reader.skipRest();
        } else {
            super.request(command);
        }
    }

    @Override
    protected boolean hasReadEnough() {
        return checks == wanted;
    }

    public List<Term> inputs() {
        List<Term> all = new ArrayList<>(assertions());
        all.addAll(assumptions);
        return all;
    }

    public Environment environment() {
        return reader.environment();
    }
}
