package org.whittle.solver.engine.quant.matching;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.engine.quant.patterns.Trigger;
import org.whittle.terms.Term;
import org.whittle.terms.Variable;
import org.whittle.terms.internal.IntList;
import org.whittle.terms.internal.TermIntMap;

/**
 * The instructions that match a trigger, starting from one of its terms. A multi-pattern has one program for each, so
 * that whichever ground term comes last finds the others.
 *
 * <p>{@code f(x, g(x, a))} becomes: start, with the arguments in 0 and 1; bind {@code g} in 1, into 2 and 3; compare 2
 * with 0; check 3 against {@code a}; yield register 0.
 */
final class MatchCode {
    final Trigger trigger;
    final Head head;

    /** A chain, from the start to the yield. */
    final Instruction start = new Instruction(Instruction.Kind.START, 0, 0, 0, null);

    /** The register of each variable. */
    final int[] variables;

    /** The parts with a variable in them, and the greatest parts without. */
    final List<Term> applications = new ArrayList<>();

    final List<Term> grounds = new ArrayList<>();

    private final TermsByHead index;
    private final TermIntMap registers = new TermIntMap();
    private final List<Term> contents = new ArrayList<>();
    private final List<Head> owners = new ArrayList<>();
    private final IntList toBind = new IntList();
    private Instruction last = start;

    MatchCode(Trigger trigger, int leading, TermsByHead index) {
        this.trigger = trigger;
        this.index = index;
        this.variables = new int[trigger.atom().block().size()];
        List<Term> rest = new ArrayList<>(trigger.terms());
        Term first = rest.remove(leading);
        this.head = index.headOf(first);
        open(first);
        bindAll();
        while (!rest.isEmpty()) {
            join(rest.remove(bestConnected(rest)));
            bindAll();
        }
        emit(Instruction.Kind.YIELD, 0, 0, null);
        last.program = this;
    }

    int registerCount() {
        return contents.size();
    }

    private void emit(Instruction.Kind kind, int first, int second, @Nullable Head wanted) {
        Instruction next = new Instruction(kind, first, second, wanted == null ? 0 : contents.size(), wanted);
        last.successors.add(next);
        last = next;
    }

    /** The arguments of an application have just been loaded. The tests go first, since they do not branch. */
    private void open(Term application) {
        applications.add(application);
        Head owner = index.headOf(application);
        for (int i = 0; i < application.arity(); i++) {
            Term argument = application.argument(i);
            int register = contents.size();
            contents.add(argument);
            owners.add(owner);
            if (argument.looseVariables() == 0) {
                grounds.add(argument);
                index.nest(owner, index.identityOf(argument));
                emit(Instruction.Kind.CHECK, register, index.nodeFor(argument), null);
            } else if (registers.containsKey(argument)) {
                pairWithEarlier(argument, owner);
                emit(Instruction.Kind.COMPARE, register, registers.get(argument), null);
            } else {
                registers.put(argument, register);
                if (argument instanceof Variable variable) {
                    variables[variable.index()] = register;
                } else {
                    index.nest(owner, index.headOf(argument));
                    toBind.add(register);
                }
            }
        }
    }

    private void pairWithEarlier(Term argument, Head owner) {
        for (int register = 0; register < contents.size() - 1; register++) {
            if (contents.get(register) == argument) {
                index.pair(owner, owners.get(register));
            }
        }
    }

    private void bindAll() {
        for (int i = 0; i < toBind.size(); i++) {
            Term application = contents.get(toBind.get(i));
            emit(Instruction.Kind.BIND, toBind.get(i), 0, index.headOf(application));
            open(application);
        }
        toBind.clear();
    }

    private int bestConnected(List<Term> rest) {
        for (int i = 0; i < rest.size(); i++) {
            if (knownArgument(rest.get(i)) >= 0) {
                return i;
            }
        }
        return 0;
    }

    /** The last such position, because encodings put types first, and those have the most parents. */
    private int knownArgument(Term application) {
        int position = application.arity() - 1;
        while (position >= 0 && !registers.containsKey(application.argument(position))) {
            position--;
        }
        return position;
    }

    private void join(Term application) {
        int position = knownArgument(application);
        emit(
                Instruction.Kind.JOIN,
                position < 0 ? -1 : registers.get(application.argument(position)),
                position,
                index.headOf(application));
        open(application);
    }
}
