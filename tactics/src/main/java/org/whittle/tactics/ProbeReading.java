package org.whittle.tactics;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** One measurement by a probe, which keeps what each part of it gave, so that it can be put in words. */
final class ProbeReading implements Probe {
    private final Probe probe;

    // The operands that were measured, in order. A connective stops at the one that decides it.
    private final List<ProbeReading> operands = new ArrayList<>(0);
    private final @Nullable ProbeReading parent;
    private double value;

    ProbeReading(Probe probe) {
        this(probe, null);
    }

    private ProbeReading(Probe probe, @Nullable ProbeReading parent) {
        this.probe = probe;
        this.parent = parent;
    }

    @Override
    public double measure(Goal goal) {
        if (!(probe instanceof CompoundProbe compound)) {
            return keep(probe.measure(goal));
        }
        Probe[] readings = new Probe[compound.operands.length];
        for (int i = 0; i < readings.length; i++) {
            readings[i] = new ProbeReading(compound.operands[i], this);
        }
        return keep(new CompoundProbe(compound.operation, readings).measure(goal));
    }

    @Override
    public boolean holds(Goal goal) {
        return (probe instanceof CompoundProbe ? measure(goal) : keep(CompoundProbe.truth(probe.holds(goal)))) != 0;
    }

    private double keep(double measured) {
        value = measured;
        if (parent != null) {
            parent.operands.add(this);
        }
        return measured;
    }

    /** The facts about the goal that decided the value. */
    String inWords() {
        if (!(probe instanceof CompoundProbe compound)) {
            return probe instanceof NamedProbe named ? named.inWords(value) : "a probe gives " + number(value);
        }
        boolean holds = value != 0;
        return switch (compound.operation) {
            case NOT -> lastOperand();
            case AND -> holds ? allOperands() : lastOperand();
            case OR, IMPLIES -> holds ? lastOperand() : allOperands();
            case EQUAL -> comparison("", "");
            case LESS -> comparison("below ", "above ");
            case AT_MOST -> comparison("at most ", "at least ");
            case GREATER -> comparison("above ", "below ");
            case AT_LEAST -> comparison("at least ", "at most ");
            case PLUS, MINUS, TIMES, OVER -> probe + " is " + number(value);
        };
    }

    private String lastOperand() {
        return operands.get(operands.size() - 1).inWords();
    }

    private String allOperands() {
        StringJoiner all = new StringJoiner(", and ");
        for (ProbeReading operand : operands) {
            all.add(operand.inWords());
        }
        return all.toString();
    }

    private String comparison(String relation, String converse) {
        int subject = operands.get(0).probe instanceof Probes.Constant ? 1 : 0;
        return operands.get(subject).inWords()
                + (value != 0 ? ", which is " : ", not ")
                + (subject == 0 ? relation : converse)
                + number(operands.get(1 - subject).value);
    }

    static String number(double value) {
        return value == (double) (long) value ? Long.toString((long) value) : Double.toString(value);
    }
}
