package org.whittle.terms.internal.regex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.whittle.terms.internal.regex.Regex.Kind;
import org.whittle.terms.internal.regex.Regex.Shape;

/**
 * Makes expressions, each shape once, and keeps their derivatives. For one thread.
 *
 * <p>Unions and intersections are flat, sorted and free of repeats, which is what leaves an expression finitely many
 * derivatives. A counted loop stays one node, whose derivative counts down.
 */
public final class Languages {
    /** Expressions and their parts together; some 300 MB. */
    private static final long MOST_CELLS = 6_000_000;

    private static final Regex[] NO_PARTS = {};

    private final Runnable poll;
    private final Map<Shape, Regex> known = new HashMap<>();
    private final CharPartition.Pool partitions = new CharPartition.Pool();
    private final Derivatives derivatives = new Derivatives(this);
    private final LanguageJunctions junctions = new LanguageJunctions(this);
    private final Regex none;
    private final Regex epsilon;
    private final Regex anyChar;
    private final Regex all;
    private long cells;

    /** @param poll is run for each step of work, and may throw; what has been made stays valid */
    public Languages(Runnable poll) {
        this.poll = poll;
        none = intern(new Shape(Kind.CHARS, NO_PARTS, CharSet.EMPTY, 0, 0));
        epsilon = intern(new Shape(Kind.EPSILON, NO_PARTS, CharSet.EMPTY, 0, 0));
        anyChar = intern(new Shape(Kind.CHARS, NO_PARTS, CharSet.ALL, 0, 0));
        all = intern(new Shape(Kind.LOOP, new Regex[] {anyChar}, CharSet.EMPTY, 0, Regex.UNBOUNDED));
    }

    public Regex none() {
        return none;
    }

    public Regex epsilon() {
        return epsilon;
    }

    public Regex anyChar() {
        return anyChar;
    }

    public Regex all() {
        return all;
    }

    public Regex chars(CharSet set) {
        poll.run();
        return intern(new Shape(Kind.CHARS, NO_PARTS, set, 0, 0));
    }

    /** Both ends are included. */
    public Regex range(int first, int last) {
        return chars(CharSet.range(first, last));
    }

    public Regex word(int[] characters) {
        Regex result = epsilon;
        for (int i = characters.length - 1; i >= 0; i--) {
            result = prepend(chars(CharSet.of(characters[i])), result);
        }
        return result;
    }

    /** Takes time in the length of the first. */
    public Regex concat(Regex first, Regex second) {
        if (first == none || second == none) {
            return none;
        }
        if (second == epsilon || !first.is(Kind.CONCAT)) {
            return prepend(first, second);
        }
        if (first == second) {
            return loop(first, 2, 2);
        }
        List<Regex> factors = factors(first);
        Regex result = second;
        for (int i = factors.size() - 1; i >= 0; i--) {
            result = prepend(factors.get(i), result);
        }
        return result;
    }

    public Regex concat(List<Regex> factors) {
        Regex result = epsilon;
        for (int i = factors.size() - 1; i >= 0; i--) {
            result = concat(factors.get(i), result);
        }
        return result;
    }

    static List<Regex> factors(Regex regex) {
        List<Regex> factors = new ArrayList<>();
        Regex rest = regex;
        for (; rest.is(Kind.CONCAT); rest = rest.part(1)) {
            factors.add(rest.part(0));
        }
        factors.add(rest);
        return factors;
    }

    private Regex prepend(Regex head, Regex tail) {
        if (head == epsilon || tail == epsilon) {
            return head == epsilon ? tail : head;
        }
        if (head.isNullable() && (tail.head() == all || (head == tail.head() && isStar(head)))) {
            return tail;
        }
        Regex rest = tail;
        while (head == all && rest != epsilon && rest.head().isNullable()) {
            rest = tail(rest);
        }
        return rest == epsilon ? head : node(Kind.CONCAT, head, rest);
    }

    Regex tail(Regex regex) {
        return regex.is(Kind.CONCAT) ? regex.part(1) : epsilon;
    }

    private static boolean isStar(Regex regex) {
        return regex.is(Kind.LOOP) && regex.shape.least == 0 && regex.shape.most == Regex.UNBOUNDED;
    }

    public Regex union(Regex left, Regex right) {
        return left == none ? right : right == none ? left : union(List.of(left, right));
    }

    public Regex union(List<Regex> alternatives) {
        return alternatives.size() == 1 ? alternatives.get(0) : junctions.union(alternatives);
    }

    public Regex intersection(Regex left, Regex right) {
        return left == all ? right : right == all ? left : intersection(List.of(left, right));
    }

    public Regex intersection(List<Regex> conditions) {
        return conditions.size() == 1 ? conditions.get(0) : junctions.intersection(conditions);
    }

    public Regex complement(Regex regex) {
        if (regex == none || regex == all) {
            return regex == none ? all : none;
        }
        return regex.is(Kind.COMPLEMENT) ? regex.part(0) : node(Kind.COMPLEMENT, regex);
    }

    public Regex difference(Regex kept, Regex removed) {
        return intersection(kept, complement(removed));
    }

    public Regex star(Regex body) {
        return loop(body, 0, Regex.UNBOUNDED);
    }

    public Regex plus(Regex body) {
        return loop(body, 1, Regex.UNBOUNDED);
    }

    public Regex optional(Regex body) {
        return loop(body, 0, 1);
    }

    /** From {@code least} to {@code most} repetitions, which may be {@link Regex#UNBOUNDED}. Empty if least is more. */
    public Regex loop(Regex body, long least, long most) {
        if (least > most || (body == none && least > 0)) {
            return none;
        }
        if (most == 0 || body == none || body == epsilon) {
            return epsilon;
        }
        if (isStar(body) || (most == 1 && (least == 1 || body.isNullable()))) {
            return body;
        }
        long needed = body.isNullable() ? 0 : least;
        if (most == Regex.UNBOUNDED && body.is(Kind.LOOP) && body.shape.least <= 1) {
            return repeat(body.part(0), needed, most);
        }
        if (most == Regex.UNBOUNDED
                && needed == 0
                && Arrays.asList(body.operands(Kind.UNION)).contains(anyChar)) {
            return all;
        }
        return repeat(body, needed, most);
    }

    private Regex repeat(Regex body, long least, long most) {
        poll.run();
        return intern(new Shape(Kind.LOOP, new Regex[] {body}, CharSet.EMPTY, least, most));
    }

    /** The words that have a word of the language inside. */
    public Regex containing(Regex regex) {
        return concat(all, concat(regex, all));
    }

    /** The words by which the derivative of one expression is the other. */
    public Regex path(Regex from, Regex to) {
        if (from == none || from == all) {
            return from == to ? all : none;
        }
        return node(Kind.PATH, from, to);
    }

    /** What may follow the character in a word of the language. */
    public Regex derivative(Regex regex, int character) {
        poll.run();
        Regex derivative = regex.knownDerivative(character);
        return derivative != null ? derivative : derivatives.of(regex, character);
    }

    public Regex derivative(Regex regex, int[] word) {
        Regex rest = regex;
        for (int i = 0; i < word.length && rest != none && rest != all; i++) {
            rest = derivative(rest, word[i]);
        }
        return rest;
    }

    public boolean matches(Regex regex, int[] word) {
        return regex.mayHaveLength(word.length) && derivative(regex, word).isNullable();
    }

    /** Where the shortest match that starts at this position ends, or -1. */
    public int shortestMatch(Regex regex, int[] word, int from, boolean nonEmpty) {
        Regex rest = regex;
        for (int end = from; rest != none && rest.minLength() <= word.length - end; end++) {
            if (rest.isNullable() && (end > from || !nonEmpty)) {
                return end;
            }
            rest = end < word.length ? derivative(rest, word[end]) : none;
        }
        return -1;
    }

    void poll() {
        poll.run();
    }

    Regex node(Kind kind, Regex... parts) {
        poll.run();
        return intern(new Shape(kind, parts, CharSet.EMPTY, 0, 0));
    }

    private Regex intern(Shape shape) {
        Regex regex = known.get(shape);
        if (regex == null) {
            cells += 3 + shape.parts.length / 8;
            if (cells > MOST_CELLS) {
                throw new RegexLimitException("a regular expression has too many states");
            }
            regex = new Regex(shape, known.size(), firstChars(shape));
            known.put(shape, regex);
        }
        return regex;
    }

    private CharPartition firstChars(Shape shape) {
        CharPartition partition = shape.parts.length == 0 ? partitions.around(shape.chars) : shape.parts[0].firstChars;
        for (int i = 1; i < Derivatives.partsRead(shape); i++) {
            partition = partitions.refine(partition, shape.parts[i].firstChars);
        }
        return partition;
    }
}
