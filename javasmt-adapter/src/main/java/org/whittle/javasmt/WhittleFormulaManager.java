package org.whittle.javasmt;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.sosy_lab.common.Appender;
import org.sosy_lab.common.Appenders;
import org.sosy_lab.java_smt.api.BooleanFormula;
import org.sosy_lab.java_smt.api.Formula;
import org.sosy_lab.java_smt.api.FormulaManager;
import org.sosy_lab.java_smt.api.FormulaType;
import org.sosy_lab.java_smt.basicimpl.AbstractFormulaManager;
import org.sosy_lab.java_smt.basicimpl.AbstractUFManager;
import org.whittle.rewriter.Rewriter;
import org.whittle.tactics.Tactics;
import org.whittle.terms.Operator;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;

/** The managers of all theories, and what spans them: texts, substitution and tactics. */
final class WhittleFormulaManager extends AbstractFormulaManager<Term, Sort, Declarations, Operator> {
    private final WhittleFormulaCreator creator;
    private final Shutdown shutdown;

    WhittleFormulaManager(WhittleFormulaCreator creator, WhittleOptions options, Shutdown shutdown) {
        this(creator, new WhittleBooleans(creator), options, shutdown);
    }

    private WhittleFormulaManager(
            WhittleFormulaCreator creator, WhittleBooleans booleans, WhittleOptions options, Shutdown shutdown) {
        super(
                creator,
                new AbstractUFManager<>(creator) {},
                booleans,
                new WhittleNumerals.OfIntegers(creator, options.products()),
                new WhittleNumerals.OfReals(creator, options.products()),
                new WhittleBitvectors(creator, booleans),
                new WhittleFloats(creator, options.rounding()),
                new WhittleQuantifiers(creator, shutdown),
                new WhittleArrays(creator),
                null,
                new WhittleStrings(creator),
                new WhittleEnumerations(creator));
        this.creator = creator;
        this.shutdown = shutdown;
    }

    @Override
    public <T extends Formula> T makeVariable(FormulaType<T> type, String name) {
        checkVariableName(name);
        return creator.encapsulate(type, creator.makeVariable(creator.sortOf(type), name));
    }

    @Override
    public BooleanFormula parse(String text) {
        return creator.encapsulateBoolean(ScriptText.parse(text, creator.getEnv()));
    }

    @Override
    public Appender dumpFormula(Term formula) {
        return new Appenders.AbstractAppender() {
            @Override
            public void appendTo(Appendable out) throws IOException {
                out.append(ScriptText.dump(formula));
            }
        };
    }

    /** Contexts of Whittle share their terms. */
    @Override
    public BooleanFormula translateFrom(BooleanFormula formula, FormulaManager other) {
        if (other != this && other instanceof WhittleFormulaManager) {
            creator.getEnv().declareAll(creator.termOf(formula).freeSymbols().filter(symbol -> !symbol.isFresh()));
            return formula;
        }
        return super.translateFrom(formula, other);
    }

    @Override
    public <T extends Formula> T substitute(T formula, Map<? extends Formula, ? extends Formula> replacements) {
        Map<Term, Term> terms = new HashMap<>();
        replacements.forEach((from, to) -> terms.put(
                creator.termOf(from),
                Terms.convert(creator.termOf(to), creator.termOf(from).sort())));
        return creator.encapsulate(
                getFormulaType(formula), creator.termOf(formula).substitute(io.vavr.collection.HashMap.ofAll(terms)));
    }

    @Override
    protected Term simplify(Term term) throws InterruptedException {
        return shutdown.within(term, budget -> Rewriter.standard().run(budget).rewrite(term));
    }

    /** The rules that remove a variable by an equation are among the standard ones. */
    @Override
    protected BooleanFormula applyQELightImpl(BooleanFormula formula) throws InterruptedException {
        return simplify(formula);
    }

    /** The new variables get names that can be printed and read again. */
    @Override
    protected BooleanFormula applyCNFImpl(BooleanFormula formula) throws InterruptedException {
        Term input = creator.termOf(formula);
        Term clauses = shutdown.apply(Tactics.tseitinCnf(), input);
        return creator.encapsulateBoolean(clauses.substitute(clauses.freeSymbols()
                .removeAll(input.freeSymbols())
                .toMap(symbol -> symbol.apply(), symbol -> creator.getEnv().invent("clause", symbol.range()))));
    }
}
