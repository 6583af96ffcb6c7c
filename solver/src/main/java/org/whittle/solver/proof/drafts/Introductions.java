package org.whittle.solver.proof.drafts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.whittle.proofs.internal.core.CoreRule;
import org.whittle.proofs.internal.core.CoreWitness;
import org.whittle.terms.Budget;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.Fold;

/**
 * Finds the steps that introduce a proof's own symbols, each after those whose symbols it mentions.
 *
 * <p>A theory whose lemmas are trusted may have constants of its own, such as the part of a string before a match. Then no
 * one lemma is valid; together they are true of some values. They become one trusted step that introduces all such
 * <em>obscure</em> symbols, and whatever is defined over those.
 */
final class Introductions extends Fold<Boolean> {
    private final Drafting drafting;
    private final Map<Symbol, Draft> bySymbol = new HashMap<>();
    private final Set<Symbol> unconstrained = new LinkedHashSet<>();
    private final Set<Draft> clear = new LinkedHashSet<>();
    private final Set<Draft> overObscure = new LinkedHashSet<>();

    Introductions(Drafting drafting) {
        super(Budget.unlimited());
        this.drafting = drafting;
    }

    List<Draft> inOrder(List<Draft> reached) {
        reached.forEach(draft -> draft.witnesses.forEach(symbol -> bySymbol.put(symbol, draft)));
        List<Draft> lemmas = new ArrayList<>();
        for (Draft draft : reached) {
            Arrays.stream(draft.arguments).forEach(this::walk);
            if (fold(draft.formula) && draft.trustedKind != null && draft.premises.length == 0) {
                lemmas.add(draft);
            }
            draft.witnesses.stream().findFirst().ifPresent(this::place);
        }
        List<Symbol> obscure = new ArrayList<>();
        if (!lemmas.isEmpty()) {
            unconstrained.stream().filter(Drafting::isObscure).forEach(obscure::add);
            obscure.forEach(unconstrained::remove);
        }
        List<Draft> order = new ArrayList<>();
        if (!unconstrained.isEmpty()) {
            order.add(Draft.introducing(CoreWitness.ARBITRARY, List.copyOf(unconstrained)));
        }
        order.addAll(clear);
        order.addAll(lemmas.isEmpty() ? overObscure : List.of(together(lemmas, obscure)));
        return order;
    }

    private Draft together(List<Draft> lemmas, List<Symbol> symbols) {
        drafting.tieToThisProof();
        String kinds = lemmas.stream()
                .map(lemma -> lemma.trustedKind)
                .distinct()
                .sorted()
                .collect(Collectors.joining("+"));
        lemmas.addAll(overObscure);
        overObscure.forEach(draft -> symbols.addAll(draft.witnesses));
        Draft all = Draft.trusted(
                Terms.and(lemmas.stream().map(lemma -> lemma.formula).toList()), kinds, List.of());
        all.witnesses = symbols;
        for (Draft lemma : lemmas) {
            lemma.replaceBy(
                    lemmas.size() == 1
                            ? all
                            : Draft.resolved(
                                    lemma.formula,
                                    all,
                                    Draft.by(
                                            CoreRule.MEMBER_OF_JUNCTION,
                                            CoreRule.aboutMember(all.formula, lemma.formula),
                                            List.of(),
                                            all.formula,
                                            lemma.formula)));
        }
        return all;
    }

    /** After its arguments, a symbol leads to the arguments of the step that introduces it. */
    @Override
    protected @Nullable Term child(Term term, int position) {
        Draft introduction =
                position >= term.arity() && term.operator() instanceof Symbol symbol ? bySymbol.get(symbol) : null;
        return introduction != null && position - term.arity() < introduction.arguments.length
                ? introduction.arguments[position - term.arity()]
                : super.child(term, position);
    }

    /** Whether the term depends on an obscure symbol. */
    @Override
    protected Boolean combine(Term term) {
        boolean isObscure = term.operator() instanceof Symbol symbol && drafting.isOwn(symbol) && place(symbol);
        for (int i = 0; i < term.arity(); i++) {
            isObscure |= resultOf(term.argument(i));
        }
        return isObscure;
    }

    private boolean place(Symbol symbol) {
        Draft introduction = bySymbol.get(symbol);
        if (introduction == null) {
            unconstrained.add(symbol);
            return Drafting.isObscure(symbol);
        }
        boolean isObscure = Arrays.stream(introduction.arguments).anyMatch(this::resultOf);
        (isObscure ? overObscure : clear).add(introduction);
        return isObscure;
    }
}
