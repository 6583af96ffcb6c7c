package org.whittle.solver;

import io.vavr.collection.List;
import io.vavr.collection.Seq;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Set;
import org.whittle.solver.pipeline.TrackedInput;
import org.whittle.terms.Assertion;
import org.whittle.terms.Dependencies;
import org.whittle.terms.Term;

/**
 * Named assertions and assumptions that are unsatisfiable together with the unnamed assertions. It need not be the
 * smallest such set: see {@link Solver#minimize}.
 */
public final class Core {
    private final Dependencies dependencies;
    private final List<Assertion> stack;

    Core(Dependencies dependencies, List<Assertion> stack) {
        this.dependencies = dependencies;
        this.stack = stack;
    }

    /** The names, each once, in the order in which they were added. */
    public Seq<String> names() {
        Set<String> names = new LinkedHashSet<>();
        for (TrackedInput member : members(dependencies)) {
            if (member.name() != null) {
                names.add(member.name());
            }
        }
        return List.ofAll(names);
    }

    /** The assumptions, each once, in the order in which they were given. */
    public Seq<Term> assumptions() {
        Set<Term> assumptions = new LinkedHashSet<>();
        for (TrackedInput member : members(dependencies)) {
            if (member.name() == null) {
                assumptions.add(member.formula());
            }
        }
        return List.ofAll(assumptions);
    }

    /** The formulas of the named assertions, and then the assumptions. */
    public Seq<Term> formulas() {
        return List.ofAll(members(dependencies)).map(TrackedInput::formula);
    }

    Dependencies dependencies() {
        return dependencies;
    }

    /** The solver's assertions at the time of the check, newest first. */
    List<Assertion> stack() {
        return stack;
    }

    static java.util.List<TrackedInput> members(Dependencies dependencies) {
        ArrayList<TrackedInput> members = new ArrayList<>();
        for (Object label : dependencies.labels()) {
            members.add((TrackedInput) label);
        }
        Collections.sort(members);
        return members;
    }

    @Override
    public String toString() {
        return List.<Object>ofAll(names()).appendAll(assumptions()).mkString("(", " ", ")");
    }
}
