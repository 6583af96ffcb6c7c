package org.whittle.tactics;

import io.vavr.collection.Array;

/** A comparison, or a logical or arithmetic operation, on probes. */
final class CompoundProbe implements Probe {
    enum Operation {
        NOT("not"),
        AND("and"),
        OR("or"),
        IMPLIES("=>"),
        EQUAL("="),
        LESS("<"),
        AT_MOST("<="),
        GREATER(">"),
        AT_LEAST(">="),
        PLUS("+"),
        MINUS("-"),
        TIMES("*"),
        OVER("/");

        final String symbol;

        Operation(String symbol) {
            this.symbol = symbol;
        }

        int leastOperands() {
            return this == NOT ? 1 : 2;
        }

        int mostOperands() {
            return this == AND || this == OR || this == PLUS || this == TIMES ? Integer.MAX_VALUE : leastOperands();
        }
    }

    final Operation operation;
    final Probe[] operands;

    CompoundProbe(Operation operation, Probe... operands) {
        this.operation = operation;
        this.operands = operands;
    }

    @Override
    public double measure(Goal goal) {
        double result = operands[0].measure(goal);
        for (int i = operation == Operation.NOT ? 0 : 1; i < operands.length; i++) {
            result = combine(result, operands[i], goal);
        }
        return result;
    }

    private double combine(double left, Probe right, Goal goal) {
        return switch (operation) {
            case NOT -> truth(left == 0);
            case AND -> truth(left != 0 && right.holds(goal));
            case OR -> truth(left != 0 || right.holds(goal));
            case IMPLIES -> truth(left == 0 || right.holds(goal));
            case EQUAL -> truth(left == right.measure(goal));
            case LESS -> truth(left < right.measure(goal));
            case AT_MOST -> truth(left <= right.measure(goal));
            case GREATER -> truth(left > right.measure(goal));
            case AT_LEAST -> truth(left >= right.measure(goal));
            case PLUS -> left + right.measure(goal);
            case MINUS -> left - right.measure(goal);
            case TIMES -> left * right.measure(goal);
            case OVER -> left / right.measure(goal);
        };
    }

    static double truth(boolean holds) {
        return holds ? 1 : 0;
    }

    @Override
    public String toString() {
        return Array.of(operands).mkString("(" + operation.symbol + " ", " ", ")");
    }
}
