package org.whittle.examples;

import static org.whittle.terms.BitVectors.bitVec;
import static org.whittle.terms.BitVectors.bvAdd;
import static org.whittle.terms.BitVectors.bvUle;
import static org.whittle.terms.BitVectors.bvUlt;
import static org.whittle.terms.Floats.FLOAT64;
import static org.whittle.terms.Floats.RNE;
import static org.whittle.terms.Floats.float64;
import static org.whittle.terms.Floats.fpAdd;
import static org.whittle.terms.Floats.fpDiv;
import static org.whittle.terms.Floats.fpLt;
import static org.whittle.terms.Floats.javaMin;
import static org.whittle.terms.Floats.javaRem;
import static org.whittle.terms.Floats.javaToInt;
import static org.whittle.terms.Regexes.fromJava;
import static org.whittle.terms.Strings.contains;
import static org.whittle.terms.Strings.matches;
import static org.whittle.terms.Strings.replaceAll;
import static org.whittle.terms.Strings.startsWith;
import static org.whittle.terms.Strings.string;
import static org.whittle.terms.Terms.and;
import static org.whittle.terms.Terms.constant;
import static org.whittle.terms.Terms.not;

import io.vavr.collection.HashMap;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import org.whittle.solver.Sat;
import org.whittle.solver.Scope;
import org.whittle.solver.Solver;
import org.whittle.solver.Unsat;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.model.Model;

/**
 * A symbolic executor over 32-bit words, doubles and strings. Each branch is a scope, so the solver keeps what it knows of the
 * path so far, and a branch that no input can take is never entered.
 */
public final class SymbolicExecutor {
    public static final Term OFFSET = constant("offset", Sort.bitVec(32));
    public static final Term LENGTH = constant("length", Sort.bitVec(32));
    public static final int BUFFER_SIZE = 4096;
    public static final Term ANGLE = constant("angle", FLOAT64);
    public static final int SECTORS = 12;
    public static final Term FILE_NAME = constant("file-name", Sort.string());
    public static final String SAFE_NAME = "[\\w./-]+\\.(png|jpg)";

    /** A statement, whose terms are over the program's variables. */
    public sealed interface Statement {}

    public record Assign(Term variable, Term value) implements Statement {}

    public record If(Term condition, List<Statement> then, List<Statement> otherwise) implements Statement {}

    public record Check(Term condition) implements Statement {}

    private final Solver solver = Solver.create();

    private SymbolicExecutor() {}

    /** For each path on which a check can fail, inputs that make it fail. */
    public static List<Model> failures(List<Statement> program) {
        return new SymbolicExecutor().run(program, HashMap.empty());
    }

    /** The state gives each assigned variable its value in terms of the inputs. */
    private List<Model> run(List<Statement> program, Map<Term, Term> state) {
        if (program.isEmpty()) {
            return List.empty();
        }
        List<Statement> rest = program.tail();
        if (program.head() instanceof Assign assign) {
            return run(rest, state.put(assign.variable, assign.value.substitute(state)));
        }
        if (program.head() instanceof If branch) {
            Term condition = branch.condition.substitute(state);
            return follow(condition, branch.then.appendAll(rest), state)
                    .appendAll(follow(not(condition), branch.otherwise.appendAll(rest), state));
        }
        Term condition = ((Check) program.head()).condition.substitute(state);
        List<Model> here = solver.check(not(condition)) instanceof Sat sat ? List.of(sat.model()) : List.empty();
        return here.appendAll(follow(condition, rest, state));
    }

    private List<Model> follow(Term condition, List<Statement> program, Map<Term, Term> state) {
        Scope scope = solver.push();
        try (scope) {
            solver.add(condition);
            return solver.check() instanceof Unsat ? List.empty() : run(program, state);
        }
    }

    /** A bounds test that {@code offset + length} can slip past by wrapping round, unless the length is tested first. */
    public static List<Statement> copyIntoBuffer(boolean testsLength) {
        Term size = bitVec(BUFFER_SIZE, 32);
        Term end = constant("end", Sort.bitVec(32));
        List<Statement> copy = List.of(
                new Assign(end, bvAdd(OFFSET, LENGTH)),
                new If(bvUle(end, size), List.of(new Check(bvUle(OFFSET, end))), List.empty()));
        List<Statement> guarded = List.of(new If(bvUle(OFFSET, size), copy, List.empty()));
        return testsLength ? List.of(new If(bvUle(LENGTH, size), guarded, List.empty())) : guarded;
    }

    /**
     * Finds the sector of an angle in degrees: {@code turn = angle % 360; if (turn < 0) turn += 360; sector = (int) (turn /
     * 30)}. For a tiny negative angle the sum rounds to 360, and the sector is one too many, unless it is clamped.
     */
    public static List<Statement> sectorOfAngle(boolean clamps) {
        Term turn = constant("turn", FLOAT64);
        Term position = fpDiv(RNE, turn, float64(30));
        Term sector = javaToInt(clamps ? javaMin(position, float64(SECTORS - 1)) : position);
        return List.of(
                new Assign(turn, javaRem(ANGLE, float64(360))),
                new If(fpLt(turn, float64(0)), List.of(new Assign(turn, fpAdd(RNE, turn, float64(360)))), List.empty()),
                new Check(bvUlt(sector, bitVec(SECTORS, 32))));
    }

    /**
     * Keeps an upload in its folder: {@code if (name.matches(SAFE_NAME)) path = name.replace("../", "")}. What is left may
     * form a new {@code ../}, unless names that hold one are refused.
     */
    public static List<Statement> storeUpload(boolean refuses) {
        Term up = string("../");
        Term path = constant("path", Sort.string());
        Term isWellFormed = matches(FILE_NAME, fromJava(SAFE_NAME));
        List<Statement> store =
                List.of(new Assign(path, replaceAll(FILE_NAME, up, string(""))), new Check(not(startsWith(path, up))));
        return List.of(
                new If(refuses ? and(isWellFormed, not(contains(FILE_NAME, up))) : isWellFormed, store, List.empty()));
    }

    public static void main(String[] arguments) {
        for (Model inputs : failures(copyIntoBuffer(false))) {
            System.out.println(
                    "overflow with offset " + inputs.bitVec(OFFSET) + " and length " + inputs.bitVec(LENGTH));
        }
        for (Model inputs : failures(sectorOfAngle(false))) {
            System.out.println(
                    "no sector for the angle " + inputs.floatingPoint(ANGLE).doubleValue());
        }
        for (Model inputs : failures(storeUpload(false))) {
            System.out.println("the upload " + inputs.string(FILE_NAME) + " leaves its folder");
        }
    }
}
