package org.whittle.testkit.internal.strings;

import io.vavr.collection.Seq;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.whittle.terms.Feature;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.strings.StringOp;
import org.whittle.terms.internal.strings.WordValues;
import org.whittle.terms.internal.theory.Domains;
import org.whittle.terms.internal.theory.Op;
import org.whittle.terms.internal.theory.Theory;
import org.whittle.terms.model.RegexValue;
import org.whittle.terms.model.SequenceValue;
import org.whittle.terms.model.StringValue;
import org.whittle.terms.model.Value;
import org.whittle.testkit.internal.generation.Production;
import org.whittle.testkit.internal.generation.RandomTerms;
import org.whittle.testkit.internal.generation.RandomValues;
import org.whittle.testkit.internal.generation.SampleSignature;
import org.whittle.testkit.internal.generation.TheoryGenerator;

/** Short words over few letters, so that they often overlap, and positions near their ends. */
public enum StringGenerator implements TheoryGenerator {
    INSTANCE;

    private static final String USUAL_LETTERS = "aaaabbbA01";
    /** The ends of the alphabet, the neighbours of the digits and the letters, and what a literal must escape. */
    private static final int[] RARE_LETTERS = {
        0, '"', '\\', '/', '9', ':', '@', 'Z', '[', '`', 'z', '{', 0xD800, 0x10000, StringValue.MAX_CODE_POINT
    };

    @Override
    public List<Feature> features() {
        return List.of(Feature.STRINGS, Feature.SEQUENCES);
    }

    /** Languages are left out: they are drawn only where an operator needs one, since few problems have unknown ones. */
    @Override
    public List<Sort> scalarSorts(Seq<Feature> wanted) {
        List<Sort> sorts = new ArrayList<>();
        if (wanted.contains(Feature.STRINGS)) {
            sorts.add(Sort.string());
        }
        if (features().stream().anyMatch(wanted::contains) && !wanted.contains(Feature.INTEGERS)) {
            sorts.add(Sort.INT);
        }
        return sorts;
    }

    @Override
    public List<Sort> compoundSorts(Seq<Feature> wanted, List<Sort> scalars) {
        return wanted.contains(Feature.SEQUENCES)
                ? scalars.stream().limit(2).map(Sort::sequence).toList()
                : List.of();
    }

    @Override
    public List<Sort> sampledSorts() {
        return List.of(Sort.string(), Sort.sequence(Sort.INT));
    }

    @Override
    public List<Production> declaredProductions(SampleSignature signature) {
        Sort string = Sort.string();
        if (!signature.sorts().contains(string) || signature.sorts().contains(Sort.regex())) {
            return List.of();
        }
        List<Production> productions = new ArrayList<>(List.of(
                new Production(StringOp.IN_REGEX, List.of(string, Sort.regex()), Sort.BOOL),
                new Production(StringOp.REPLACE_REGEX, List.of(string, Sort.regex(), string), string),
                new Production(StringOp.REPLACE_REGEX_ALL, List.of(string, Sort.regex(), string), string)));
        if (signature.sorts().contains(Sort.INT)) {
            productions.add(new Production(StringOp.INDEX_OF_REGEX, List.of(string, Sort.regex(), Sort.INT), Sort.INT));
        }
        return productions;
    }

    @Override
    public boolean mayTake(Op family, int position, Sort sort) {
        return family == StringOp.UNIT || sort == Sort.INT || Theory.of(sort) == Theory.STRINGS;
    }

    @Override
    public int weight(Op family) {
        if (!(family instanceof StringOp op)) {
            return USUAL_WEIGHT;
        }
        return switch (op) {
            case CONCAT, LENGTH -> 10;
            case UNIT, SUBSTRING, CONTAINS, IN_REGEX -> 6;
            case NTH, INDEX_OF, REPLACE -> 4;
            case AT, PREFIX, SUFFIX, UPDATE, TO_CODE, TO_INT -> 2;
            default -> 1;
        };
    }

    @Override
    public Term application(Production production, RandomTerms terms, int depth) {
        List<Term> arguments = new ArrayList<>();
        for (Sort sort : terms.argumentSorts(production)) {
            if (sort.isRegex()) {
                arguments.add(RandomRegexes.draw(terms::below, () -> regexLeaf(terms), 1 + Math.min(depth, 2)));
            } else if (sort == Sort.INT && production.family() != StringOp.UNIT && terms.below(2) == 0) {
                arguments.add(Terms.integer(terms.below(5) - 1));
            } else {
                arguments.add(terms.operand(sort, depth));
            }
        }
        return production.operator().apply(arguments.toArray(Term[]::new));
    }

    private static Term regexLeaf(RandomTerms terms) {
        return terms.below(8) == 0 ? terms.leaf(Sort.string()) : terms.smallLiteral(Sort.string());
    }

    @Override
    public boolean hasLiterals(Sort sort) {
        return sort.isString();
    }

    @Override
    public List<Value> edgeValues(Sort sort) {
        if (sort.isString()) {
            return Stream.of("", "a", "b", "ab", "aa", "0", "A", "ba", "aba", "01", "10", "\0")
                    .<Value>map(StringValue::of)
                    .toList();
        }
        Domains domains = Domains.smallest();
        return IntStream.range(0, 3)
                .mapToObj(ordinal -> domains.valueAt(sort, ordinal))
                .toList();
    }

    @Override
    public Value value(Sort sort, RandomValues values, int depth) {
        Random random = values.random();
        if (sort.isRegex()) {
            return RegexValue.of(RandomRegexes.draw(
                    random::nextInt, () -> string(random, random.nextInt(3)).term(), 2));
        }
        int length = random.nextInt(random.nextInt(4) == 0 ? 8 : 4);
        if (sort.isString()) {
            return string(random, length);
        }
        List<Value> elements = new ArrayList<>();
        for (int i = 0; i < length; i++) {
            elements.add(
                    i > 0 && random.nextBoolean()
                            ? elements.get(random.nextInt(i))
                            : values.value(sort.element(), depth));
        }
        return SequenceValue.of(sort, elements);
    }

    private static StringValue string(Random random, int length) {
        boolean isNumber = random.nextInt(8) == 0;
        int[] codes = new int[length];
        for (int i = 0; i < length; i++) {
            codes[i] = isNumber
                    ? '0' + random.nextInt(1 + random.nextInt(10))
                    : random.nextInt(16) == 0
                            ? RARE_LETTERS[random.nextInt(RARE_LETTERS.length)]
                            : USUAL_LETTERS.charAt(random.nextInt(USUAL_LETTERS.length()));
        }
        return StringValue.of(codes);
    }

    /** A word loses its last letter, or has it twice. */
    @Override
    public Value neighbour(Value value, int step) {
        int length = value.sort().isRegex() ? 0 : WordValues.length(value);
        if (length == 0 || step < 0) {
            return length == 0 ? value : WordValues.slice(value, 0, length - 1);
        }
        return Objects.requireNonNullElse(
                WordValues.join(List.of(value, WordValues.slice(value, length - 1, length))), value);
    }

    @Override
    public List<Value> simpler(Value value) {
        if (value.sort().isRegex()) {
            return value.term()
                    .arguments()
                    .filter(part -> part.sort().isRegex())
                    .<Value>map(RegexValue::of)
                    .asJava();
        }
        int length = WordValues.length(value);
        return length == 0
                ? List.of()
                : List.of(
                        WordValues.slice(value, 0, 0),
                        WordValues.slice(value, 0, length / 2),
                        WordValues.slice(value, 1, length),
                        WordValues.slice(value, 0, length - 1));
    }

    @Override
    public List<MiningDomain> miningDomains() {
        return List.of(new MiningDomain("strings", "String", "str.++ str.replace \"\" \"a\" \"b\""));
    }
}
