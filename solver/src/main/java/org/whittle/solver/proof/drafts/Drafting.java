package org.whittle.solver.proof.drafts;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.whittle.proofs.internal.CheckMemory;
import org.whittle.proofs.internal.Checker;
import org.whittle.proofs.internal.Mentions;
import org.whittle.proofs.internal.PlainTerms;
import org.whittle.proofs.internal.ProofRule;
import org.whittle.proofs.internal.StepClaim;
import org.whittle.proofs.internal.WitnessRule;
import org.whittle.proofs.internal.core.CoreWitness;
import org.whittle.terms.Binder;
import org.whittle.terms.Budget;
import org.whittle.terms.Sort;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.TermIntMap;
import org.whittle.terms.internal.TermSet;
import org.whittle.terms.internal.Transformer;
import org.whittle.terms.internal.theory.Ambient;
import org.whittle.terms.internal.theory.Deduction;

/** What all parts of a proof share: the checker's rules to try steps with, and the steps that introduce fresh symbols. */
public final class Drafting {
    private static final Symbol[] NO_SYMBOLS = {};

    public CheckMemory memory = new CheckMemory(List.of());

    private List<Term> inputs = List.of();
    private final TermIntMap numbers = new TermIntMap();
    private boolean isReusable = true;
    private final Transformer plain;
    private final Map<Symbol, Draft> introductions = new HashMap<>();
    private @Nullable Mentions ofInputs;
    private long witnesses;

    /** The spelling is applied to each subterm, and must leave the inputs as they are. */
    public Drafting(UnaryOperator<Term> spelling) {
        this.plain = new Transformer(Budget.unlimited()) {
            @Override
            protected Term after(Term original, Term rebuilt) {
                return spelling.apply(PlainTerms.atTop(rebuilt));
            }
        };
    }

    /** Begins a proof. Drafts that were made for earlier ones stay good. */
    public void begin(List<Term> latest) {
        inputs = latest;
        memory = new CheckMemory(latest);
        ofInputs = null;
        numbers.clear();
        for (int i = latest.size() - 1; i >= 0; i--) {
            numbers.put(plain(latest.get(i)), i);
        }
    }

    /** The number of the input with this plain formula; negative if there is none. */
    public int numberOf(Term formula) {
        return numbers.get(formula);
    }

    /** A step for each input. What rests on them all may not hold in a later check. */
    public List<Draft> allInputs() {
        tieToThisProof();
        return inputs.stream().map(input -> Draft.assumed(plain(input))).toList();
    }

    public void tieToThisProof() {
        isReusable = false;
    }

    public boolean isReusable() {
        return isReusable;
    }

    public Term plain(Term term) {
        return plain.transform(term);
    }

    /** The step, if the checker takes it. */
    public @Nullable Draft attempt(ProofRule rule, Term formula, List<Draft> premises, Term... arguments) {
        Term[] given = new Term[premises.size()];
        Arrays.setAll(given, i -> premises.get(i).formula);
        return Checker.confirms(rule, new StepClaim(given, formula, arguments, NO_SYMBOLS, memory))
                ? Draft.by(rule, formula, premises, arguments)
                : null;
    }

    public Symbol newWitness(Sort sort) {
        return Symbol.witness("k", witnesses++, sort);
    }

    /** New constants for so many of the outermost variables of a binder, the innermost of those first. */
    public List<Symbol> newWitnesses(Term binder, int count) {
        Symbol[] symbols = new Symbol[count];
        Term rest = binder;
        for (int index = count - 1; index >= 0; index--, rest = rest.argument(0)) {
            symbols[index] = newWitness(((Binder) rest).variableSort());
        }
        return List.of(symbols);
    }

    /** The one step that introduces these symbols, which is made on first use. */
    public Draft introduction(WitnessRule rule, List<Symbol> symbols, Term... arguments) {
        Draft known = introductions.get(symbols.get(0));
        Draft draft = known != null ? known : Draft.introducing(rule, symbols, arguments);
        symbols.forEach(symbol -> introductions.put(symbol, draft));
        return draft;
    }

    /** Whether the proof must introduce the symbol. The solver has made it, or has it from an earlier check. */
    public boolean isOwn(Symbol symbol) {
        if (ofInputs == null) {
            ofInputs = new Mentions();
            inputs.forEach(ofInputs::walk);
        }
        return !symbol.isImplicit() && !Ambient.is(symbol) && !ofInputs.operators.contains(symbol);
    }

    /** Whether the engine has made the symbol, with no meaning but what its lemmas say. */
    static boolean isObscure(Symbol symbol) {
        return symbol.isFresh() && !hasMeaning(symbol);
    }

    /** What a tactic's fresh symbol stands for, as the step that introduces it; null for any other symbol. */
    public @Nullable Draft meaningOf(Symbol symbol) {
        if (!hasMeaning(symbol) || !isOwn(symbol)) {
            return null;
        }
        if (introductions.containsKey(symbol)) {
            return introductions.get(symbol);
        }
        if (symbol.standsFor().isDefined()) {
            Term meaning = plain(symbol.standsFor().get());
            return introduction(
                    CoreWitness.DEFINITION,
                    List.of(symbol),
                    CoreWitness.forAllParameters(symbol, Terms.eq(meaning, meaning)));
        }
        List<Symbol> group = Deduction.witnessesWith(symbol);
        return introduction(
                CoreWitness.SKOLEM, group, CoreWitness.forAllParameters(symbol, plain(Deduction.quantifierOf(symbol))));
    }

    private static boolean hasMeaning(Symbol symbol) {
        return symbol.standsFor().isDefined()
                || !Deduction.witnessesWith(symbol).isEmpty();
    }

    /** The meanings of the fresh symbols in these formulas, and of those in the meanings. */
    public List<Draft> meaningsIn(List<Term> formulas) {
        Set<Draft> meanings = new LinkedHashSet<>();
        TermSet seen = new TermSet();
        Deque<Term> pending = new ArrayDeque<>(formulas);
        while (!pending.isEmpty()) {
            Term term = pending.pop();
            if (seen.add(term)) {
                term.arguments().forEach(pending::push);
                Draft meaning = term.operator() instanceof Symbol symbol ? meaningOf(symbol) : null;
                if (meaning != null && meanings.add(meaning)) {
                    pending.push(meaning.formula);
                }
            }
        }
        return List.copyOf(meanings);
    }
}
