package org.whittle.tactics.internal.language;

import java.util.List;
import java.util.Map;
import org.whittle.tactics.NamedTactic;
import org.whittle.tactics.Tactics;

/**
 * Z3's names for tactics and probes that Whittle has no counterpart of, or only a near one. A client's pipeline should
 * run, and every tactic keeps satisfiability, so to leave one out costs time at most. A real tactic hides a name here.
 */
public final class Z3Names {
    /** The strategies for single logics. One pipeline serves them all. */
    public static final List<String> STRATEGIES = words("""
            default qfuf qfbv qfaufbv qfufbv qfufbv_ackr qfbv-sls qffd pqffd smtfd qfidl qflia qflra qfauflia qfnia qfnra
            qfnra-nlsat nlsat qffp qffpbv qffplra auflia auflira aufnira bv ufbv lia lra lira nra uflra ufnia qsat nlqsat
            sls-smt""");

    /** The tactics that leave the goal as it is. */
    public static final List<String> IDLE = words("""
            add-bounds aig bv-divrem-bounds bv-slice bv1-blast bv_bound_chk bvarray2uf card2bv collect-statistics
            degree-shift demodulator elim-and elim-predicates elim-small-bv eq2bv euf-completion
            factor fix-dl-var fm injectivity lia2pb max-bv-sharing normalize-bounds
            occf pb-preprocess pb2bv propagate-bv-bounds propagate-bv-bounds2 purify-arith
            recover-01 sat-preprocess special-relations ufbv-rewriter""");

    /** For each name, the tactic that does nearly the same. */
    public static final Map<String, String> TACTICS = Map.ofEntries(
            Map.entry("sat", "smt"),
            Map.entry("psat", "smt"),
            Map.entry("psmt", "smt"),
            Map.entry("unit-subsume-simplify", "ctx-simplify"),
            Map.entry("dom-simplify", "ctx-simplify"),
            Map.entry("solver-subsumption", "ctx-solver-simplify"),
            Map.entry("cofactor-term-ite", "lift-ite"),
            Map.entry("der", "simplify"),
            Map.entry("qe-light", "simplify"),
            Map.entry("distribute-forall", "simplify"),
            Map.entry("tseitin-cnf-core", "tseitin-cnf"),
            Map.entry("fold-unfold", "solve-eqs"),
            Map.entry("elim-uncnstr2", "elim-unconstrained"),
            Map.entry("propagate-values2", "propagate-values"),
            Map.entry("reduce-args2", "reduce-args"));

    /** For each name, the probe that tells nearly the same. Those for arithmetic do not ask whether it is linear. */
    public static final Map<String, String> PROBES = Map.of(
            "is-qflia", "is-qfia",
            "is-qfnia", "is-qfia",
            "is-qflra", "is-qfra",
            "is-qfnra", "is-qfra",
            "has-quantifiers", "has-binders",
            "ackr-bound-probe", "ackermann-lemmas");

    private Z3Names() {}

    static List<String> words(String text) {
        return List.of(text.replace('\n', ' ').split(" "));
    }

    /** The tactic for one of the {@link #IDLE} names. It prints as that name, and a trace says that it did nothing. */
    public static NamedTactic idle(String name) {
        return Tactics.named(name, goal -> goal.skipped(name, "this name of Z3's is accepted, and does nothing"));
    }
}
