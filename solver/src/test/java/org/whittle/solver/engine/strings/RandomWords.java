package org.whittle.solver.engine.strings;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.model.Model;
import org.whittle.terms.smtlib.Script;
import org.whittle.terms.smtlib.SmtLib;

/**
 * Random formulas over three words, two integers and an element, and random values for them.
 *
 * <p>In a template, {@code W} is a word, {@code I} an integer, {@code E} an element, {@code B} a formula and {@code R} a
 * regular expression.
 */
final class RandomWords {
    /** What the words are made of. */
    @SuppressWarnings("ImmutableEnumChecker") // A persistent list does not change.
    enum Elements {
        CHARACTERS("Int", "97", "98", "48", "49"),
        INTEGERS("Int", "0", "1", "2"),
        TRUTHS("Bool", "false", "true"),
        BITS("(_ BitVec 1)", "#b0", "#b1"),
        OPTIONS("Option", "none", "(some false)", "(some true)"),
        STRINGS("String", "\"\"", "\"a\"", "\"ab\"");

        private final String sort;
        private final io.vavr.collection.List<String> values;

        Elements(String sort, String... values) {
            this.sort = sort;
            this.values = io.vavr.collection.List.of(values);
        }
    }

    private static final List<String> WORDS = List.of(
            "(seq.++ W W)",
            "(seq.++ W W)",
            "(seq.++ W W W)",
            "(seq.at W I)",
            "(seq.extract W I I)",
            "(seq.replace W W W)",
            "(seq.replace_all W W W)",
            "(seq.update W I W)",
            "(seq.rev W)",
            "(ite B W W)");
    private static final List<String> STRINGS = List.of(
            "(str.from_int I)",
            "(str.from_code (+ 96 I))",
            "(str.to_upper W)",
            "(str.to_lower W)",
            "(str.replace_re W R W)",
            "(str.replace_re_all W R W)");
    private static final List<String> INTEGERS = List.of(
            "(seq.len W)", "(seq.len W)", "(seq.indexof W W I)", "(seq.last_indexof W W)", "(+ I I)", "(- I I)");
    private static final List<String> CODES =
            List.of("(str.to_int W)", "(- (str.to_code W) 96)", "(str.indexof_re W R I)");
    private static final List<String> ATOMS = List.of(
            "(= W W)",
            "(= W W)",
            "(= W W)",
            "(seq.contains W W)",
            "(seq.prefixof W W)",
            "(seq.suffixof W W)",
            "(= I I)",
            "(< I I)",
            "(and (< (- 1) i (seq.len x)) (= (seq.nth x i) E))",
            "(let ((w W) (p I)) (and (< (- 1) p (seq.len w)) (= (seq.nth w p) E)))");
    private static final List<String> STRING_ATOMS = List.of(
            "(str.in_re W R)", "(str.in_re W R)", "(str.in_re W R)", "(str.< W W)", "(str.<= W W)", "(str.is_digit W)");
    private static final List<String> EXPRESSIONS = List.of(
            "(re.++ R R)",
            "(re.++ R R R)",
            "(re.union R R)",
            "(re.inter R R)",
            "(re.diff R R)",
            "(re.comp R)",
            "(re.* R)",
            "(re.* R)",
            "(re.+ R)",
            "(re.opt R)",
            "((_ re.loop 1 3) R)",
            "((_ re.^ 2) R)");
    private static final List<String> CLASSES =
            List.of("re.allchar", "re.all", "(re.range \"a\" \"b\")", "(re.range \"0\" \"9\")");

    final String declarations;
    private final Random random;
    private final Elements elements;
    private final String sort;
    private final Script script;
    private final List<String> words = new ArrayList<>();
    private final List<String> integers = new ArrayList<>();
    private final List<String> atoms = new ArrayList<>();
    private final boolean openExpressions;

    /** Each seed uses only some of the operators, so that these meet often. */
    RandomWords(Random random, Elements elements) {
        this.random = random;
        this.elements = elements;
        boolean strings = elements == Elements.CHARACTERS;
        sort = strings ? "String" : "(Seq " + elements.sort + ")";
        declarations = """
                (declare-datatype Option ((none) (some (held Bool))))
                (declare-const x %1$s)(declare-const y %1$s)(declare-const z %1$s)
                (declare-const i Int)(declare-const j Int)(declare-const e %2$s)
                """.formatted(sort, elements.sort);
        script = SmtLib.parseScript(declarations);
        chooseSome(words, WORDS, strings ? STRINGS : List.of("(seq.unit E)", "(seq.unit E)"));
        chooseSome(integers, INTEGERS, strings ? CODES : List.of());
        chooseSome(atoms, ATOMS, strings ? STRING_ATOMS : List.of());
        openExpressions = random.nextInt(4) == 0;
    }

    private void chooseSome(List<String> chosen, List<String> general, List<String> special) {
        List<String> all = new ArrayList<>(general);
        all.addAll(special);
        Collections.shuffle(all, random);
        chosen.addAll(all.subList(0, 2 + random.nextInt(4)));
    }

    private String pick(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    Term formula() {
        int depth = 1 + random.nextInt(2);
        return script.term(random.nextInt(5) == 0 ? fill("(or B (not B))", depth + 1) : fill(pick(atoms), depth + 1));
    }

    private String fill(String template, int depth) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < template.length(); i++) {
            char letter = template.charAt(i);
            boolean isLeaf = depth <= 1 || random.nextInt(3) == 0;
            text.append(
                    switch (letter) {
                        case 'W' -> isLeaf ? wordLeaf() : fill(pick(words), depth - 1);
                        case 'I' -> isLeaf ? pick(List.of("i", "j", "0", "1", "2")) : fill(pick(integers), depth - 1);
                        case 'E' -> random.nextBoolean() ? "e" : pick(elements.values.asJava());
                        case 'B' -> fill(depth <= 0 ? "(= x y)" : pick(atoms), depth - 1);
                        case 'R' -> expression(random.nextInt(3));
                        default -> letter;
                    });
        }
        return text.toString();
    }

    private String expression(int depth) {
        if (depth == 0) {
            String word = openExpressions ? wordLeaf() : literal(2);
            return random.nextBoolean() ? pick(CLASSES) : "(str.to_re " + word + ")";
        }
        StringBuilder text = new StringBuilder();
        for (char letter : pick(EXPRESSIONS).toCharArray()) {
            text.append(letter == 'R' ? expression(random.nextInt(depth)) : letter);
        }
        return text.toString();
    }

    private String wordLeaf() {
        return random.nextInt(3) == 0 ? literal(2) : pick(List.of("x", "y", "z"));
    }

    private String literal(int longest) {
        StringBuilder text = new StringBuilder();
        for (int length = random.nextInt(longest + 1); length > 0; length--) {
            // The first two are the most frequent, so that words often occur in each other.
            String element =
                    pick(elements.values.take(random.nextInt(4) == 0 ? 4 : 2).asJava());
            text.append(
                    elements == Elements.CHARACTERS
                            ? Character.toString(Integer.parseInt(element))
                            : " (seq.unit " + element + ")");
        }
        return elements == Elements.CHARACTERS
                ? "\"" + text + "\""
                : text.isEmpty() ? "(as seq.empty " + sort + ")" : "(seq.++" + text + ")";
    }

    /** Short words and small numbers for all the constants. */
    Model assignment() {
        Model.Builder model = Model.builder();
        for (String name : List.of("x", "y", "z")) {
            put(model, name, literal(4));
        }
        put(model, "i", "(- " + random.nextInt(5) + " 1)");
        put(model, "j", "(- " + random.nextInt(5) + " 1)");
        put(model, "e", pick(elements.values.asJava()));
        return model.build();
    }

    String script(List<Term> formulas) {
        return declarations + "(assert " + Terms.and(formulas) + ")(check-sat)";
    }

    private void put(Model.Builder model, String name, String value) {
        model.put(
                (Symbol) script.term(name).operator(),
                Model.empty().evaluate(script.term(value)).get());
    }
}
