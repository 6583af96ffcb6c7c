package org.whittle.testkit;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import io.vavr.control.Option;
import io.vavr.control.Try;
import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.whittle.solver.Result;
import org.whittle.solver.Sat;
import org.whittle.solver.Solver;
import org.whittle.solver.Unknown;
import org.whittle.solver.Unsat;
import org.whittle.tactics.Tactics;
import org.whittle.terms.Binder;
import org.whittle.terms.Feature;
import org.whittle.terms.Sort;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.Variable;
import org.whittle.terms.internal.theory.Ambient;
import org.whittle.terms.internal.theory.Domains;
import org.whittle.terms.internal.theory.Op;
import org.whittle.terms.internal.theory.Theory;
import org.whittle.terms.model.Model;
import org.whittle.terms.model.Value;
import org.whittle.terms.smtlib.SmtLib;
import org.whittle.testkit.internal.generation.RandomTerms;
import org.whittle.testkit.internal.generation.RandomValues;
import org.whittle.testkit.internal.generation.SampleSignature;
import org.whittle.testkit.internal.generation.Subterms;

/**
 * Takes every declared operator through every layer. Nothing here lists operators, so one that is declared and misses a
 * layer fails.
 */
class OperatorTableTest {
    private static final int DRAWS = 30_000;
    private static final int TERMS_PER_OPERATOR = 8;
    private static final int MODELS_PER_TERM = 20;
    private static final Path PUBLIC_SOURCES = Path.of("../terms/src/main/java/org/whittle/terms");

    private final Random random = new Random(Explored.SEED);

    @TestFactory
    Stream<DynamicTest> everyOperatorIsInEveryLayer() throws IOException {
        Map<Op, List<Term>> generated = generatedByFamily();
        List<Class<?>> api = publicClasses();
        return Arrays.stream(Theory.values())
                .flatMap(theory -> theory.operators().stream())
                .map(family -> dynamicTest(family.theory() + " " + family, () -> {
                    List<Term> terms = generated.getOrDefault(family, List.of());
                    assertFalse(terms.isEmpty(), "it is not generated");
                    assertTrue(api.stream().anyMatch(type -> names(type, family)), "no public constant names it");
                    int compared = 0;
                    for (Term term : terms) {
                        assertTrue(hasPublicConstructor(term, family, api), "nothing public makes " + term);
                        assertSame(family.definition(term), readBack(term));
                        if (family.isExtension()) {
                            Term formula = Terms.eq(term, term);
                            assertSame(
                                    term,
                                    SmtLib.parseScript(SmtLib.print(List.of(formula)))
                                            .term(term.toString()));
                        }
                        compared += solverAgreesWithEvaluator(term) ? 1 : 0;
                    }
                    assertTrue(compared > 0, "it is never evaluated");
                }));
    }

    /** Closed terms, each with new constants as the arguments of its head; for a bound variable, its binder. */
    private Map<Op, List<Term>> generatedByFamily() {
        SampleSignature signature = SampleSignature.of(
                SampleSignature.THEORIES.append(Feature.BINDERS).append(Feature.RECURSION), 2);
        Map<Op, List<Term>> found = new HashMap<>();
        for (int i = 0; i < DRAWS; i++) {
            Sort sort = i % 4 == 0
                    ? Sort.BOOL
                    : signature.sorts().get(i / 4 % signature.sorts().size());
            Term whole = new RandomTerms(signature, random).term(sort, 1 + i % 3 / 2);
            for (Term part : Subterms.of(whole)) {
                List<Term> terms = found.computeIfAbsent(Op.of(part), family -> new ArrayList<>());
                if (terms.size() < TERMS_PER_OPERATOR && (part.looseVariables() == 0 || part instanceof Variable)) {
                    terms.add(part instanceof Variable || part instanceof Binder ? whole : overConstants(part));
                }
            }
        }
        return found;
    }

    private static Term overConstants(Term term) {
        Term[] arguments = term.argumentArray();
        for (int i = 0; i < arguments.length; i++) {
            arguments[i] = Terms.constant("argument" + i, arguments[i].sort());
        }
        return term.withArguments(arguments);
    }

    private static Term readBack(Term term) {
        Term formula = Terms.eq(term, term);
        return SmtLib.parseScript(SmtLib.print(List.of(formula)))
                .assertions()
                .single()
                .argument(0);
    }

    /** False if the value is open, as that of a division by zero is. */
    private boolean solverAgreesWithEvaluator(Term term) {
        Set<Symbol> symbols = term.freeSymbols().toJavaSet(LinkedHashSet::new);
        Model model = new RandomValues(random).model(symbols);
        for (int tries = 1; tries < MODELS_PER_TERM && model.evaluate(term).isEmpty(); tries++) {
            model = new RandomValues(random).model(symbols);
        }
        Option<Value> value = model.evaluate(term);
        if (value.isEmpty()) {
            return false;
        }
        Solver solver = Solver.with(Tactics.skip());
        solver.configure(solver.settings().withModelChecking(true));
        boolean isBound = bind(term, model, solver);
        Term agrees = Terms.eq(term, value.get().term());
        Result with = solver.check(agrees);
        Result without = solver.check(Terms.not(agrees));
        String message = term + " is " + value.get() + " in " + model + ", seed " + Explored.SEED;
        // The engine does not decide every binder, but it may never contradict the evaluator.
        boolean mustDecide = !term.uses(Feature.BINDERS);
        assertTrue(!isBound || with instanceof Sat || (with instanceof Unknown && !mustDecide), with + ": " + message);
        assertTrue(
                !isBound || without instanceof Unsat || (without instanceof Unknown && !mustDecide),
                without + ": " + message);
        return isBound;
    }

    /** Binds each constant, and a function at the head, by an equation. False if that leaves the value open. */
    private static boolean bind(Term term, Model model, Solver solver) {
        boolean isBound = true;
        for (Symbol symbol : term.freeSymbols()) {
            Term subject = symbol.arity() == 0 ? symbol.apply() : term;
            isBound &= subject.is(symbol)
                    && !Ambient.is(symbol)
                    && !(term.uses(Feature.BINDERS) && Domains.contains(symbol.range(), Sort::isUninterpreted));
            solver.add(Terms.eq(subject, model.evaluate(subject).get().term()));
        }
        return isBound;
    }

    private static List<Class<?>> publicClasses() throws IOException {
        try (Stream<Path> files = Files.list(PUBLIC_SOURCES)) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> name.matches("\\w+\\.java"))
                    .<Class<?>>map(name -> Try.of(() -> Class.forName("org.whittle.terms." + name.replace(".java", "")))
                            .get())
                    .filter(type -> Modifier.isPublic(type.getModifiers()))
                    .toList();
        }
    }

    private static boolean names(Class<?> type, Op family) {
        return Arrays.stream(type.getFields())
                .anyMatch(field -> Try.of(() -> field.get(null)).getOrNull() == family);
    }

    /** The operator is itself of a public class, or some public static method gives a term of its family. */
    private static boolean hasPublicConstructor(Term whole, Op family, List<Class<?>> api) {
        Term term = Subterms.of(whole).stream()
                .filter(part -> part.is(family))
                .reduce((inner, outer) -> outer)
                .orElseThrow();
        if (family.shape() == Op.Shape.DECLARED) {
            Object made = term instanceof Variable ? term : term.operator();
            return !made.getClass().getPackageName().contains(".internal");
        }
        return api.stream()
                .flatMap(type -> Arrays.stream(type.getDeclaredMethods()))
                .filter(method -> Modifier.isPublic(method.getModifiers()) && Modifier.isStatic(method.getModifiers()))
                .anyMatch(method -> Try.of(() -> method.invoke(null, argumentsFor(method, term)))
                        .exists(made -> made == term || (made instanceof Binder binder && binder.is(family))));
    }

    /** Each parameter takes the next of the term's arguments, indices or sort's arguments that has its type. */
    private static Object[] argumentsFor(Method method, Term term) {
        Iterator<Term> terms = term instanceof Binder
                ? List.of(Terms.constant("v", Sort.BOOL), Terms.TRUE).iterator()
                : term.arguments().iterator();
        Iterator<Integer> indices = term.operator().indices().iterator();
        Iterator<Sort> sorts = term.sort().arguments().append(term.sort()).iterator();
        Map<Class<?>, Supplier<Object>> sources = Map.of(
                Term.class,
                terms::next,
                Term[].class,
                term::argumentArray,
                int.class,
                indices::next,
                Sort.class,
                sorts::next);
        return Arrays.stream(method.getParameterTypes())
                .map(type -> sources.get(type).get())
                .toArray();
    }
}
