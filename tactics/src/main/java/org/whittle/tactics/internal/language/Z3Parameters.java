package org.whittle.tactics.internal.language;

import java.util.List;

/** The parameters of Z3's tactics that no tactic here has. They are spelt with hyphens, in lower case. */
public final class Z3Parameters {
    /** Those that tune a technique or pick a normal form, and have no effect here. */
    public static final List<String> IGNORED = Z3Names.words("""
            algebraic-number-evaluator arith-ineq-lhs arith-lhs auto-config bit2bool blast-add blast-distinct
            blast-distinct-threshold blast-eq-value blast-full blast-mul blast-quant blast-select-store bv-extract-prop
            bv-ineq-consistency-test-max bv-ite2id bv-le-extra bv-le2extract bv-not-simpl bv-sort-ac cache-all
            candidate-models case-split common-patterns context-solve delay-units delay-units-threshold distributivity
            distributivity-blowup div0-ackermann-limit dt-lazy-splits elim-and elim-ite elim-rem elim-sign-ext
            elim-to-real elim-unconstrained elim-vars eliminate-mod ematching eq2ineq euf expand-nested-stores
            expand-power expand-select-ite expand-select-store expand-store-eq expand-tan fail-if-inconclusive flat
            flat-and-or gc gcd-rounding hi-div0 hoist-cmul hoist-ite hoist-mul ignore-labels ite-chaing ite-extra
            ite-extra-rules ite-solver local-ctx local-ctx-limit logic macro-finder max-args max-conflicts max-degree
            max-depth max-inflation max-memory max-rounds max-steps mbqi mode model mul-to-power mul2concat phase
            phase-selection propagate-eq propagate-values pull-cheap-ite pull-nested-quantifiers push-ite-arith
            push-ite-bv push-to-real quasi-macros random-freq random-seed relevancy restart restart-factor
            restart-strategy rewrite-patterns sk-hack solve-eqs solve-eqs-max-occs som som-blowup sort-disjunctions
            sort-store sort-sums split-concat-eq string-solver theory-solver threads unsat-core""");

    /** Each parameter that begins with one of these and a dot is ignored too. */
    public static final List<String> IGNORED_GROUPS = Z3Names.words("""
            arith array branching bv cardinality core dack gc mbqi nlsat pb phase q qi restart rewriter sat seq sls smt
            solve-eqs str tactic threads""");

    private Z3Parameters() {}

    public static boolean isIgnored(String name) {
        int dot = name.indexOf('.');
        return dot < 0 ? IGNORED.contains(name) : IGNORED_GROUPS.contains(name.substring(0, dot));
    }

    public static boolean isSeed(String name) {
        return name.equals("random-seed") || name.equals("smt.random-seed") || name.equals("sat.random-seed");
    }
}
