package org.whittle.solver.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.whittle.proofs.internal.Axiom;
import org.whittle.proofs.internal.ProofRule;
import org.whittle.proofs.internal.WitnessRule;
import org.whittle.proofs.internal.core.CoreAxiom;
import org.whittle.proofs.internal.core.CoreRule;
import org.whittle.proofs.internal.core.CoreWitness;
import org.whittle.proofs.internal.core.TruthValues;
import org.whittle.solver.engine.Clausified;
import org.whittle.solver.engine.Refutation;
import org.whittle.solver.engine.sat.contract.DerivedClause;
import org.whittle.solver.engine.sat.contract.SatLiterals;
import org.whittle.solver.engine.sat.contract.UnitOrder;
import org.whittle.solver.engine.theory.InferenceKind;
import org.whittle.solver.engine.theory.Justification;
import org.whittle.solver.proof.drafts.Clauses;
import org.whittle.solver.proof.drafts.Draft;
import org.whittle.solver.proof.drafts.Drafting;
import org.whittle.solver.proof.tableau.ProvedClause;
import org.whittle.terms.Assertion;
import org.whittle.terms.Feature;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.TermMap;
import org.whittle.terms.internal.core.CoreOp;
import org.whittle.terms.internal.quant.Block;

/** The steps for a search's record: resolution for what it has learned, and a proof for each clause that it was given. */
final class SearchProof {
    private static final long EFFORT_ON_A_LEMMA = 200_000;

    /** After so many failures in a row, a kind of lemma gets only a short try. */
    private static final int PATIENCE = 3;

    private static final long SHORT_EFFORT = 500;
    private static final int MOST_ALIASES = 64;

    /** The latest of its search, which knows the variables of all before it. */
    private Refutation refutation;

    private final Lemmas lemmas;
    private final Drafting drafting;
    private final Function<Assertion, Draft> inputs;
    private final UnitOrder order = new UnitOrder();
    private final Map<DerivedClause, Draft> clauses = new HashMap<>();
    private final Map<Clausified.Statement, Conjuncts> statements = new HashMap<>();
    private final Map<Clausified, Map<Integer, List<Draft>>> linksByVariable = new HashMap<>();
    private final TermMap<Draft> links = new TermMap<>();
    private final TermMap<Draft> proved = new TermMap<>();
    private final Map<InferenceKind, Integer> failures = new HashMap<>();

    SearchProof(Refutation refutation, Lemmas lemmas, Function<Assertion, Draft> inputs) {
        this.refutation = refutation;
        this.lemmas = lemmas;
        this.drafting = lemmas.drafting;
        this.inputs = inputs;
    }

    /** The step for a formula whose denial, with the steps for the other assumptions, gives all that were assumed. */
    Draft of(Refutation latest, Term formula, List<Draft> assumed) {
        refutation = latest;
        Set<Integer> denied =
                Arrays.stream(refutation.clause.literals()).boxed().collect(Collectors.toSet());
        List<Draft> premises = new ArrayList<>();
        for (int i = 0; i < refutation.assumptions.size(); i++) {
            if (denied.remove(SatLiterals.negate(refutation.literalsOfAssumptions[i]))) {
                premises.addAll(assumed.isEmpty() ? List.of() : List.of(assumed.get(i)));
                premises.addAll(linkOf(refutation.assumptions.get(i).formula(), refutation.literalsOfAssumptions[i]));
            }
        }
        Draft clause = stepOf(refutation.clause);
        premises.add(clause);
        return premises.size() == 1 ? clause.as(formula) : Draft.by(CoreRule.RESOLUTION, formula, premises);
    }

    private Term meaningOf(int literal) {
        return Clauses.signed(drafting.plain(refutation.meaningOf(literal)), true);
    }

    private Draft stepOf(DerivedClause clause) {
        Draft known = clauses.get(clause);
        if (known == null) {
            Term formula = Terms.or(Arrays.stream(clause.literals())
                    .filter(literal -> literal != SatLiterals.FALSE)
                    .mapToObj(this::meaningOf)
                    .toArray(Term[]::new));
            // A propagation is explained anew each time that it takes part in a conflict.
            boolean isLemma = clause.source != null && !(clause.source instanceof Clausified);
            known = isLemma ? proved.get(formula) : null;
            known = known != null ? known : Draft.deferred(formula, () -> prove(clause, formula));
            clauses.put(clause, known);
            if (isLemma) {
                proved.put(formula, known);
            }
        }
        return known;
    }

    private Draft prove(DerivedClause clause, Term formula) {
        if (clause.source instanceof Clausified clausified) {
            return byClausification(clause.literals(), formula, clausified);
        }
        if (clause.source instanceof Justification why) {
            return lemma(formula, clause.literals(), why);
        }
        return Draft.by(
                CoreRule.RESOLUTION,
                formula,
                order.of(clause).stream().map(this::stepOf).toList());
    }

    private Draft byClausification(int[] literals, Term formula, Clausified source) {
        Map<Integer, List<Draft>> byVariable = linksByVariable.computeIfAbsent(source, this::linksOf);
        List<Draft> premises = new ArrayList<>(byVariable.getOrDefault(0, List.of()));
        Arrays.stream(literals)
                .map(SatLiterals::variable)
                .distinct()
                .filter(variable -> variable != 0)
                .forEach(variable -> premises.addAll(byVariable.getOrDefault(variable, List.of())));
        Term subject = drafting.plain(source.subject);
        if (source.statement != null) {
            Draft conjunct = Objects.requireNonNull(statements
                    .computeIfAbsent(source.statement, this::conjunctsOf)
                    .stepFor(subject));
            if (conjunct.formula == formula) {
                return conjunct;
            }
            premises.add(conjunct);
        } else if (premises.isEmpty() && literals.length == 2 && subject.arity() > 2 * literals.length) {
            // The width of a junction must not count for each of its members.
            Term member = subject.arguments()
                    .find(argument -> formula.arguments()
                            .exists(literal -> TruthValues.atomOf(literal) == TruthValues.atomOf(argument)))
                    .get();
            return Draft.by(
                    CoreRule.MEMBER_OF_JUNCTION, CoreRule.aboutMember(subject, member), List.of(), subject, member);
        }
        return Draft.by(CoreRule.RESOLUTION, formula, premises, TruthValues.atomOf(subject));
    }

    private Map<Integer, List<Draft>> linksOf(Clausified source) {
        Map<Integer, List<Draft>> byVariable = new HashMap<>();
        for (int i = 0; i < source.formulas.length; i++) {
            byVariable
                    .computeIfAbsent(SatLiterals.variable(source.literals[i]), variable -> new ArrayList<>())
                    .addAll(linkOf(source.formulas[i], source.literals[i]));
        }
        return byVariable;
    }

    /** The equation of a formula's atom with what its literal stands for, unless that is the atom. */
    private List<Draft> linkOf(Term formula, int literal) {
        Draft link = link(
                drafting.plain(TruthValues.atomOf(formula)),
                meaningOf(SatLiterals.negateIf(!TruthValues.isPositive(formula), literal)));
        return link == null ? List.of() : List.of(link);
    }

    private @Nullable Draft link(Term atom, Term meaning) {
        Term equation = Terms.eq(atom, meaning);
        if (atom != meaning && !links.containsKey(equation)) {
            links.put(equation, Draft.deferred(equation, () -> {
                Draft direct = atom.is(CoreOp.DISTINCT) && atom.arity() == 2
                        ? asDisequality(equation)
                        : lemmas.direct(equation);
                return direct != null ? direct : lemmas.equations.prove(equation, "encoding");
            }));
        }
        return links.get(equation);
    }

    private Draft asDisequality(Term equation) {
        Term same =
                Terms.eq(equation.argument(0).argument(0), equation.argument(0).argument(1));
        List<Draft> premises = Stream.of(
                        Draft.axiom(CoreAxiom.DISTINCT, equation.argument(0)),
                        link(same, Clauses.negated(equation.argument(1))))
                .filter(Objects::nonNull)
                .toList();
        return Draft.by(CoreRule.TRUTH_TABLE, equation, premises, same, TruthValues.atomOf(equation.argument(1)));
    }

    private @Nullable Draft restatement(Term atom) {
        Term meaning = refutation.restatementOf(atom);
        return meaning == null ? null : link(atom, Clauses.signed(drafting.plain(meaning), true));
    }

    private Conjuncts conjunctsOf(Clausified.Statement statement) {
        if (statement.input != null) {
            return new Conjuncts(inputs.apply(statement.input));
        }
        Term formula = drafting.plain(statement.formula);
        Term escape = statement.escape == SatLiterals.NONE ? Terms.FALSE : meaningOf(statement.escape);
        Term claim = escape == Terms.FALSE ? formula : Terms.or(escape, formula);
        return new Conjuncts(formula, escape, Draft.deferred(claim, () -> stated(claim, statement)));
    }

    /** An instance, or the like, is what the rewriter has made of the last disjunct of its axiom. */
    private Draft stated(Term claim, Clausified.Statement statement) {
        Justification why = statement.justification;
        Draft basis = basisOf(why);
        if (basis == null) {
            // A quantifier that was eliminated may yield to instances too.
            Draft byInstances = claim.uses(Feature.BINDERS) ? lemmas.attempt(claim) : null;
            return byInstances != null ? byInstances : lemma(claim, new int[0], why);
        }
        Term written = basis.formula.is(CoreOp.OR) && statement.escape != SatLiterals.NONE
                ? basis.formula.argument(1)
                : basis.formula;
        Conversion.Converted from = lemmas.firings.of(asRewritten(why, written)).convert(written);
        Term formula = drafting.plain(statement.formula);
        Conversion.Converted to = from.result() == formula
                ? new Conversion.Converted(formula, null)
                : lemmas.firings.of(statement.formula).convert(formula);
        List<Draft> premises = Stream.of(to.step(), from.step(), basis)
                .filter(Objects::nonNull)
                .toList();
        Draft step = drafting.attempt(CoreRule.RESOLUTION, claim, premises);
        step = step != null
                ? step
                : lemmas.attempt(claim, premises, Lemmas.WORK_ON_A_LEMMA).step();
        return step != null ? step : Draft.trusted(claim, why.inference().toString(), List.of(basis));
    }

    /** An instance with the patterns of the quantifiers in it, as the engine has given it to the rewriter. */
    private static Term asRewritten(Justification why, Term written) {
        List<Term> certificate = why.certificate();
        if (!written.uses(Feature.BINDERS) || !Block.isQuantifier(certificate.get(0))) {
            return written;
        }
        Term instance = CoreAxiom.opened(
                certificate.get(0), certificate.stream().skip(1).toArray(Term[]::new));
        return Terms.not(instance);
    }

    private @Nullable Draft basisOf(Justification why) {
        Term[] certificate = why.certificate().stream().map(drafting::plain).toArray(Term[]::new);
        if (why.rule() instanceof WitnessRule rule) {
            int subjects = rule == CoreWitness.SKOLEM ? 1 : 2;
            List<Symbol> symbols = Arrays.stream(certificate)
                    .skip(subjects)
                    .map(constant -> (Symbol) constant.operator())
                    .toList();
            return drafting.introduction(rule, symbols, Arrays.copyOf(certificate, subjects));
        }
        return why.rule() instanceof Axiom axiom ? Draft.axiom(axiom, certificate) : null;
    }

    private Draft lemma(Term formula, int[] literals, Justification why) {
        Draft basis = basisOf(why);
        ProofRule rule = why.rule();
        List<Term> certificate = why.certificate().stream().map(drafting::plain).toList();
        Draft step = basis == null && rule != null
                ? drafting.attempt(rule, formula, List.of(), certificate.toArray(new Term[0]))
                : null;
        for (int i = 0; step == null && rule == CoreRule.TRUTH_TABLE && i < certificate.size(); i++) {
            // One operand of a gate may be a part of the gate's own formula.
            Term spare = certificate.get(i);
            step = drafting.attempt(
                    rule,
                    formula,
                    List.of(),
                    certificate.stream().filter(atom -> atom != spare).toArray(Term[]::new));
        }
        if (step == null) {
            List<ProvedClause> given = basis != null
                    ? List.of(ProvedClause.of(basis))
                    : certificate.stream()
                            .filter(atom -> atom.sort().isBool())
                            .map(ProvedClause::eitherWay)
                            .toList();
            int failed = failures.getOrDefault(why.inference(), 0);

            step = bySearch(formula, literals, given, failed < PATIENCE ? EFFORT_ON_A_LEMMA : SHORT_EFFORT);

            failures.put(why.inference(), step == null ? failed + 1 : 0);
        }
        return step != null
                ? step
                : Draft.trusted(formula, why.inference().toString(), basis == null ? List.of() : List.of(basis));
    }

    /** A theory may have had another formula in mind for a literal than the one that it stands for. */
    private @Nullable Draft bySearch(Term formula, int[] literals, List<ProvedClause> given, long effort) {
        Map<Term, Draft> aliases = new HashMap<>();
        Set<Term> wanted = new LinkedHashSet<>(Clauses.disjunctsOf(formula));
        ProvedClause clause = lemmas.byTableau(wanted, this::restatement, given, 0);
        for (int i = 0; clause == null && i < literals.length; i++) {
            Term meaning = meaningOf(literals[i]);
            for (Term alias : SatLiterals.variable(literals[i]) == 0
                    ? List.<Term>of()
                    : refutation.aliasesOf(literals[i], MOST_ALIASES)) {
                for (Draft link : linkOf(alias, literals[i])) {
                    // A circuit says nothing that the tableau could use.
                    wanted.removeIf(other -> other == meaning && TruthValues.isConnective(TruthValues.atomOf(meaning)));
                    wanted.add(Clauses.signed(drafting.plain(alias), true));
                    aliases.put(Clauses.signed(drafting.plain(alias), true), link);
                }
            }
        }
        clause = clause != null ? clause : lemmas.byTableau(wanted, this::restatement, given, effort);
        if (clause == null) {
            return null;
        }
        List<Draft> premises = Stream.concat(
                        clause.literals().stream().map(aliases::get).filter(Objects::nonNull), Stream.of(clause.step()))
                .toList();
        return premises.size() == 1 ? clause.step() : Draft.by(CoreRule.RESOLUTION, formula, premises);
    }
}
