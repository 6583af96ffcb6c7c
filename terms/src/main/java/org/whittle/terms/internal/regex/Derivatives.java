package org.whittle.terms.internal.regex;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.whittle.terms.internal.regex.Regex.Kind;
import org.whittle.terms.internal.regex.Regex.Shape;

/**
 * Brzozowski's derivatives, parts before wholes. A concatenation is distributed over a union that a derivative puts at its
 * head, so the alternatives of the result are the states of a small nondeterministic automaton, as Antimirov's are.
 */
final class Derivatives {
    private final Languages languages;

    Derivatives(Languages languages) {
        this.languages = languages;
    }

    /** How many of the first parts the derivative depends on. */
    static int partsRead(Shape shape) {
        boolean firstOnly = shape.kind == Kind.PATH || (shape.kind == Kind.CONCAT && !shape.parts[0].isNullable());
        return firstOnly ? 1 : shape.parts.length;
    }

    Regex of(Regex regex, int character) {
        Deque<Regex> pending = new ArrayDeque<>();
        pending.push(regex);
        while (!pending.isEmpty()) {
            Regex next = pending.peek();
            if (next.knownDerivative(character) != null) {
                pending.pop();
                continue;
            }
            int needed = partsRead(next.shape);
            List<Regex> ofParts = new ArrayList<>(needed);
            for (int i = 0; i < needed; i++) {
                Regex ofPart = next.part(i).knownDerivative(character);
                if (ofPart == null) {
                    pending.push(next.part(i));
                } else {
                    ofParts.add(ofPart);
                }
            }
            if (ofParts.size() == needed) {
                next.keepDerivative(character, combine(next.shape, ofParts, character));
            }
        }
        return Objects.requireNonNull(regex.knownDerivative(character));
    }

    private Regex combine(Shape shape, List<Regex> ofParts, int character) {
        return switch (shape.kind) {
            case EPSILON, CHARS -> shape.chars.contains(character) ? languages.epsilon() : languages.none();
            case CONCAT ->
                languages.union(
                        followedBy(ofParts.get(0), shape.parts[1]),
                        ofParts.size() == 2 ? ofParts.get(1) : languages.none());
            case UNION -> languages.union(ofParts);
            case INTERSECTION -> languages.intersection(ofParts);
            case COMPLEMENT -> languages.complement(ofParts.get(0));
            case LOOP -> {
                long most = shape.most == Regex.UNBOUNDED ? shape.most : shape.most - 1;
                yield followedBy(ofParts.get(0), languages.loop(shape.parts[0], Math.max(0, shape.least - 1), most));
            }
            case PATH -> languages.path(ofParts.get(0), shape.parts[1]);
        };
    }

    private Regex followedBy(Regex heads, Regex tail) {
        List<Regex> alternatives = new ArrayList<>();
        for (Regex head : heads.operands(Kind.UNION)) {
            alternatives.add(languages.concat(head, tail));
        }
        return languages.union(alternatives);
    }
}
