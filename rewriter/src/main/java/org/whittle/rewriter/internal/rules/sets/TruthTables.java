package org.whittle.rewriter.internal.rules.sets;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** Boolean functions of a few variables. Bit {@code r} of a table is its value where the bits of {@code r} are true. */
final class TruthTables {
    private final BigInteger[] variables;
    private final BigInteger all;

    /** A conjunction, as the masks of the variables that are true and that are false in it. */
    record Cube(int positive, int negative) {
        int support() {
            return positive | negative;
        }
    }

    TruthTables(int count) {
        all = BigInteger.ONE.shiftLeft(1 << count).subtract(BigInteger.ONE);
        variables = new BigInteger[count];
        BigInteger table = all;
        for (int i = count - 1; i >= 0; i--) {
            table = table.xor(table.shiftLeft(1 << i)).and(all);
            variables[i] = not(table);
        }
    }

    BigInteger variable(int number) {
        return variables[number];
    }

    BigInteger not(BigInteger table) {
        return all.andNot(table);
    }

    BigInteger of(Cube cube) {
        BigInteger table = all;
        for (int i = 0; i < variables.length; i++) {
            table = (cube.positive >> i & 1) == 1 ? table.and(variables[i]) : table;
            table = (cube.negative >> i & 1) == 1 ? table.andNot(variables[i]) : table;
        }
        return table;
    }

    static int support(List<Cube> cover) {
        int support = 0;
        for (Cube cube : cover) {
            support |= cube.support();
        }
        return support;
    }

    /** Prime cubes whose disjunction is the table, none of which can be spared: the Minato-Morreale cover. */
    List<Cube> cover(BigInteger table) {
        List<Cube> cubes = new ArrayList<>();
        cover(table, table, 0, new Cube(0, 0), cubes);
        return cubes;
    }

    /** Covers all that is needed and only what is allowed, by the variables from one on, and returns what it covered. */
    private BigInteger cover(BigInteger needed, BigInteger allowed, int next, Cube prefix, List<Cube> cubes) {
        if (needed.signum() == 0) {
            return needed;
        }
        if (allowed.equals(all)) {
            cubes.add(prefix);
            return all;
        }
        BigInteger neededOff = cofactor(needed, next, false);
        BigInteger neededOn = cofactor(needed, next, true);
        BigInteger allowedOff = cofactor(allowed, next, false);
        BigInteger allowedOn = cofactor(allowed, next, true);
        Cube withOff = new Cube(prefix.positive, prefix.negative | 1 << next);
        Cube withOn = new Cube(prefix.positive | 1 << next, prefix.negative);
        BigInteger off = cover(neededOff.andNot(allowedOn), allowedOff, next + 1, withOff, cubes);
        BigInteger on = cover(neededOn.andNot(allowedOff), allowedOn, next + 1, withOn, cubes);
        BigInteger left = neededOff.andNot(off).or(neededOn.andNot(on));
        return cover(left, allowedOff.and(allowedOn), next + 1, prefix, cubes)
                .or(off.andNot(variables[next]))
                .or(on.and(variables[next]));
    }

    private BigInteger cofactor(BigInteger table, int variable, boolean value) {
        BigInteger half =
                value ? table.and(variables[variable]).shiftRight(1 << variable) : table.andNot(variables[variable]);
        return half.or(half.shiftLeft(1 << variable));
    }

    /** The most tables, no two with a variable in common, whose disjunction is that of a prime cover. */
    List<BigInteger> separate(List<Cube> cover) {
        List<BigInteger> tables = new ArrayList<>();
        for (int left = support(cover); left != 0; ) {
            int group = Integer.lowestOneBit(left);
            BigInteger table = BigInteger.ZERO;
            for (int reached = 0; reached != group; ) {
                reached = group;
                for (Cube cube : cover) {
                    group |= (cube.support() & group) != 0 ? cube.support() : 0;
                }
            }
            for (Cube cube : cover) {
                table = (cube.support() & group) != 0 ? table.or(of(cube)) : table;
            }
            tables.add(table);
            left &= ~group;
        }
        return tables;
    }
}
