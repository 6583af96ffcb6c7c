package org.whittle.solver.proof;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.whittle.proofs.internal.ProofRule;
import org.whittle.proofs.internal.core.CoreAxiom;
import org.whittle.proofs.internal.core.CoreRule;
import org.whittle.proofs.internal.core.CoreWitness;
import org.whittle.proofs.internal.core.Skeleton;
import org.whittle.proofs.internal.core.TruthValues;
import org.whittle.solver.proof.drafts.Draft;
import org.whittle.solver.proof.drafts.Drafting;
import org.whittle.solver.proof.tableau.TheoryProver;
import org.whittle.terms.Budget;
import org.whittle.terms.Sort;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.internal.Binders;
import org.whittle.terms.internal.TermMap;
import org.whittle.terms.internal.TermSet;
import org.whittle.terms.internal.Transformer;
import org.whittle.terms.internal.quant.Annotation;
import org.whittle.terms.internal.quant.Block;
import org.whittle.terms.internal.theory.Ambient;
import org.whittle.terms.internal.theory.Op;

/**
 * Proves an equation whose sides differ only near the top, as a rule's redex and result do. One of the checker's
 * normalisers may confirm it. Otherwise its top is proved for all values of the parts below, once in a proof, and each
 * firing is an instance of that. So no rule is taken on trust for being built in.
 */
final class LocalEquations {
    /** The kind of an equation between nests of one operator, whose sides differ all the way down to common leaves. */
    static final String REGROUPING = "regrouping";

    private static final int ALL_THE_WAY = 1 << 30;
    private static final int MOST_TABULATED = 10;

    private record Depth(int levels, boolean atCommon) {}

    private static final List<Depth> DEPTHS = List.of(
            new Depth(2, true),
            new Depth(5, true),
            new Depth(2, false),
            new Depth(3, false),
            new Depth(5, false),
            new Depth(60, true),
            new Depth(60, false));

    private final Drafting drafting;
    private final Lemmas lemmas;
    private final List<TheoryProver> theories;
    private final TermMap<Optional<Draft>> schemas = new TermMap<>();

    LocalEquations(Drafting drafting, List<TheoryProver> theories, Lemmas lemmas) {
        this.drafting = drafting;
        this.theories = theories;
        this.lemmas = lemmas;
    }

    Draft prove(Term equation, String kind) {
        Draft step = kind.equals(REGROUPING) ? normalised(equation, Cut.of(equation, ALL_THE_WAY, true)) : null;
        // A link that is shared may be passed through once, and be a leaf as well.
        step = step != null
                        || !kind.equals(REGROUPING)
                        || !Op.of(equation.argument(0)).isAssociative()
                ? step
                : normalised(equation, List.of());
        step = step != null ? step : attempt(equation);
        return step != null ? step : Draft.trusted(equation, kind, List.of());
    }

    @Nullable
    Draft attempt(Term equation) {
        Term left = equation.argument(0);
        Draft step = drafting.attempt(
                CoreRule.EQUALITY,
                equation,
                List.of(),
                left == equation.argument(1) ? new Term[0] : equation.argumentArray());
        if (step == null && left.arguments().forAll(argument -> argument.height() == 0)) {
            step = drafting.attempt(CoreRule.EVALUATION, equation, List.of());
        }
        for (int i = 0; step == null && i < theories.size(); i++) {
            step = theories.get(i).normalised(equation, this::distinctness);
        }
        Set<List<Term>> cuts = new LinkedHashSet<>();
        for (int i = 0; step == null && i < DEPTHS.size() && lemmas.afford(DEPTHS.get(i).levels); i++) {
            List<Term> opaque = Cut.of(equation, DEPTHS.get(i).levels, DEPTHS.get(i).atCommon);
            if (cuts.add(opaque)) {
                step = normalised(equation, opaque);
                // Most firings repeat an earlier one, and the deeper cuts are dear.
                step = step != null ? step : asInstance(equation, opaque, false);
            }
        }
        if (step == null && lemmas.afford(1)) {
            step = drafting.attempt(CoreRule.EVALUATION, equation, List.of());
        }
        for (Iterator<List<Term>> cut = cuts.iterator(); step == null && cut.hasNext(); ) {
            step = asInstance(equation, cut.next(), true);
        }
        return step;
    }

    private @Nullable Draft normalised(Term equation, List<Term> opaque) {
        Term left = equation.argument(0);
        Term[] arguments = opaque.toArray(new Term[0]);
        List<ProofRule> rules = new ArrayList<>();
        if (left.sort().isBool()
                && (TruthValues.isConnective(left) || TruthValues.isConnective(equation.argument(1)))) {
            TermSet atoms = new TermSet();
            opaque.forEach(atoms::add);
            rules.add(
                    new Skeleton(atoms, equation).atoms.size() <= MOST_TABULATED
                            ? CoreRule.TRUTH_TABLE
                            : CoreRule.PROPAGATION);
        }
        theories.forEach(theory -> rules.addAll(theory.normalisers(left)));
        if (Op.of(left).isAssociative()) {
            rules.add(opaque.isEmpty() ? rules.size() : 0, CoreRule.FLATTENING);
        }
        for (ProofRule rule : rules) {
            Draft step = drafting.attempt(rule, equation, List.of(), arguments);
            if (step != null) {
                return step;
            }
        }
        return null;
    }

    private @Nullable Draft distinctness(Term distinct) {
        return theories.stream()
                .flatMap(theory -> theory.normalisers(distinct).stream())
                .map(rule -> drafting.attempt(rule, distinct, List.of()))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    private @Nullable Draft asInstance(Term equation, List<Term> opaque, boolean mayProve) {
        Set<Term> below = new HashSet<>(opaque);
        List<Term> values = new ArrayList<>();
        List<Term> placeholders = new ArrayList<>();
        Term top = new Transformer(Budget.unlimited()) {
            @Override
            protected @Nullable Term before(Term term) {
                if (!below.contains(term) && (!term.isConstant() || Ambient.is(term))) {
                    return null;
                }
                values.add(term);
                placeholders.add(drafting.newWitness(term.sort()).apply());
                return placeholders.get(placeholders.size() - 1);
            }
        }.transform(equation);
        Sort[] sorts = values.stream().map(Term::sort).toArray(Sort[]::new);
        Term schema = new Block(
                        true, sorts, Binders.abstractOver(top, placeholders.toArray(new Term[0])), Annotation.NONE)
                .toTerm();
        Optional<Draft> proved = schemas.get(schema);
        if (proved == null && !mayProve) {
            return null;
        }
        if (proved == null) {
            proved = Optional.ofNullable(lemmas.attempt(top)).map(step -> generalised(schema, placeholders, step));
            schemas.put(schema, proved);
        }
        if (proved.isEmpty() || values.isEmpty()) {
            return proved.orElse(null);
        }
        values.add(0, schema);
        return Draft.resolved(equation, proved.get(), Draft.axiom(CoreAxiom.INSTANCE, values.toArray(new Term[0])));
    }

    private Draft generalised(Term schema, List<Term> placeholders, Draft step) {
        List<Symbol> symbols = placeholders.stream()
                .map(constant -> (Symbol) constant.operator())
                .toList();
        return symbols.isEmpty()
                ? step
                : Draft.resolved(schema, step, drafting.introduction(CoreWitness.SKOLEM, symbols, schema));
    }
}
