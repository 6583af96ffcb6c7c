package org.whittle.solver.engine.fp;

import java.math.BigInteger;
import java.util.*;
import java.util.function.*;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.engine.backtrack.UndoStack;
import org.whittle.solver.engine.bv.WireEncoding;
import org.whittle.solver.engine.sat.contract.SatLiterals;
import org.whittle.solver.engine.theory.TheoryContext;
import org.whittle.tactics.internal.fp.blasting.FloatBlaster;
import org.whittle.tactics.internal.fp.blasting.ModeWord;
import org.whittle.tactics.internal.fp.blasting.Unpacked;
import org.whittle.tactics.internal.fp.blasting.WireWord;
import org.whittle.tactics.internal.fp.blasting.Word;
import org.whittle.tactics.internal.gates.Circuits;
import org.whittle.tactics.internal.gates.ClauseEncoder;
import org.whittle.tactics.internal.gates.Gates;
import org.whittle.terms.BitVectors;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.Counters;
import org.whittle.terms.internal.IntList;
import org.whittle.terms.internal.TermMap;
import org.whittle.terms.internal.TermSet;
import org.whittle.terms.internal.Traversal;
import org.whittle.terms.internal.core.CoreOp;
import org.whittle.terms.internal.fp.FloatOp;
import org.whittle.terms.internal.fp.OpenResults;
import org.whittle.terms.internal.fp.RoundingModeSort;
import org.whittle.terms.internal.theory.Theory;
import org.whittle.terms.model.BitVecValue;
import org.whittle.terms.model.FloatValue;
import org.whittle.terms.model.RoundingModeValue;
import org.whittle.terms.model.Value;

/** The wires of the nodes that have needed any, in a gate graph of this theory's own. */
final class FloatCircuits extends Traversal implements IntFunction<Word>, Function<Word, BigInteger> {
    private final TheoryContext context;
    private final Circuits circuits;
    private final WireEncoding encoding;
    private final Word kind;

    private final TermMap<Unpacked> numbers;
    private final TermMap<Word> words;
    /** The atoms and conversions to vectors that are tied to their circuits. */
    private final TermSet tied;

    private final TermMap<AbstractResult> abstractions;
    private final FloatBlaster blaster = new FloatBlaster() {
        @Override
        protected Word word(Term term) {
            return Objects.requireNonNull(words.get(term));
        }

        @Override
        protected Unpacked number(Term term) {
            return Objects.requireNonNull(numbers.get(term));
        }
    };

    FloatCircuits(TheoryContext context) {
        super(context.budget());
        UndoStack scopes = context.scopes();
        this.context = context;
        this.circuits = new Circuits(new Gates(context.budget()));
        this.encoding = new WireEncoding(context, circuits.gates());
        this.kind = new WireWord(circuits, Gates.TRUE);

        this.numbers = scopes.terms(new TermMap<>());
        this.words = scopes.terms(new TermMap<>());
        this.tied = scopes.terms(new TermSet());
        this.abstractions = scopes.terms(new TermMap<>());
    }

    /** Comes before any other use in an event, since the budget and the assignment may have changed. */
    void begin() {
        chargeTo(context.budget());
        circuits.gates().chargeTo(context.budget());
        encoding.reset();
    }

    boolean isTied(FloatNode node) {
        return tied.contains(node.term);
    }

    /** Makes an atom's literal, or a conversion's bits, those of its circuit. */
    void tie(FloatNode node) {
        for (FloatNode operand : node.operands) {
            walk(operand.term);
        }
        int[] wires = WireWord.wires(blaster.wordCircuit(node.term));
        for (int i = 0; i < wires.length; i++) {
            int outside = node.term.sort().isBool() ? node.literal : bitOf(node.term, i);
            int inside = encoding.encoder().literal(wires[i]);
            context.lemma(FloatInferences.CIRCUIT, SatLiterals.negate(outside), inside);
            context.lemma(FloatInferences.CIRCUIT, outside, SatLiterals.negate(inside));
        }
        tied.add(node.term);
    }

    private int bitOf(Term vector, int position) {
        return context.literal(Terms.eq(BitVectors.extract(position, position, vector), BitVectors.bitVec(1, 1)));
    }

    private static boolean isOwn(Term term) {
        return Theory.of(term.sort()) == Theory.FP;
    }

    @Override
    protected boolean enter(Term term) {
        return !numbers.containsKey(term) && !words.containsKey(term);
    }

    @Override
    protected @Nullable Term child(Term term, int position) {
        if (!isOwn(term) || !FloatBlaster.hasCircuit(term)) {
            return null;
        }
        return term.is(CoreOp.ITE) ? super.child(term, position) : OpenResults.operand(term, position);
    }

    @Override
    protected void leave(Term term) {
        if (term.sort().isFloat()) {
            numbers.put(term, newNumber(term));
        } else {
            words.put(term, isOwn(term) ? newMode(term) : foreignWord(term));
        }
    }

    private Unpacked newNumber(Term term) {
        if (term.operator() instanceof FloatValue value) {
            return constant(value);
        }
        boolean hasCircuit = FloatBlaster.hasCircuit(term);
        if (hasCircuit && !AbstractResult.isWorthIt(term)) {
            return blaster.numberCircuit(term);
        }
        Unpacked number = Unpacked.free(term.sort(), this);
        context.lemma(FloatInferences.CIRCUIT, literal(number.isWellFormed()));
        if (hasCircuit) {
            AbstractResult abstraction = standIn(term, number);
            abstractions.put(term, abstraction);
            context.lemma(FloatInferences.REFINEMENT, literal(abstraction.classLaw()));
        }
        return number;
    }

    private AbstractResult standIn(Term term, Unpacked result) {
        int first = ((FloatOp) term.family()).rounds() ? 1 : 0;
        Unpacked[] operands = new Unpacked[term.arity() - first];
        for (int i = 0; i < operands.length; i++) {
            operands[i] = Objects.requireNonNull(numbers.get(term.argument(first + i)));
        }
        return new AbstractResult(term, words.get(term.argument(0)), operands, result);
    }

    private Word newMode(Term term) {
        if (term.operator() instanceof RoundingModeValue mode) {
            return ModeWord.constant(mode, kind);
        }
        return FloatBlaster.hasCircuit(term) ? blaster.wordCircuit(term) : ModeWord.ofAnyBits(apply(ModeWord.WIDTH));
    }

    private Word foreignWord(Term term) {
        if (term.operator() instanceof BitVecValue value) {
            return kind.constant(value.unsigned(), value.width());
        }
        boolean isFormula = term.sort().isBool();
        int[] wires = new int[isFormula ? 1 : term.sort().width()];
        for (int i = 0; i < wires.length; i++) {
            wires[i] = encoding.encoder().wire(isFormula ? context.literal(term) : bitOf(term, i));
        }
        return new WireWord(circuits, wires);
    }

    /** A word of new inputs. */
    @Override
    public Word apply(int width) {
        return new WireWord(circuits, circuits.inputs(width));
    }

    /** A word's value in the assignment. */
    @Override
    public BigInteger apply(Word word) {
        return encoding.number(WireWord.wires(word));
    }

    Unpacked constant(FloatValue value) {
        return Unpacked.constant(value, kind);
    }

    /** Null if the float has no wires. */
    @Nullable
    Unpacked number(Term term) {
        return numbers.get(term);
    }

    private Word mode(Term term) {
        return Objects.requireNonNull(words.get(term));
    }

    /** The whole circuit of an operation whose operands have wires. */
    Unpacked circuit(Term term) {
        return blaster.numberCircuit(term);
    }

    @Nullable
    AbstractResult abstraction(Term term) {
        return abstractions.get(term);
    }

    /** What the assignment makes of a float or a mode; null if it has no wires. */
    @Nullable
    Value assigned(Term term) {
        Unpacked number = numbers.get(term);
        if (number != null) {
            return number.value(this);
        }
        return words.containsKey(term)
                ? RoundingModeSort.modes().get(apply(mode(term)).intValue())
                : null;
    }

    /** Whether the assignment gives an operation the result that it should, for the operands that it gives. */
    boolean isRight(Term term) {
        Value[] arguments = new Value[term.arity()];
        for (int i = 0; i < arguments.length; i++) {
            arguments[i] = Objects.requireNonNull(assigned(term.argument(i)));
        }
        return Objects.equals(assigned(term), ((FloatOp) term.family()).specified(term.sort(), arguments));
    }

    boolean holds(Word condition) {
        return encoding.isTrue(WireWord.wire(condition));
    }

    int literal(Word condition) {
        return encoding.encoder().literal(WireWord.wire(condition));
    }

    /** Adds the literals that give a float or a mode a value, as far as its wires are in any clause. */
    void spell(Term term, Value value, IntList literals) {
        Unpacked number = numbers.get(term);
        Word word = number != null ? number.fields() : words.get(term);
        if (word == null) {
            return;
        }
        int[] bits = WireWord.wires(
                value instanceof FloatValue known
                        ? constant(known).fields()
                        : ModeWord.constant((RoundingModeValue) value, kind));
        int[] wires = WireWord.wires(word);
        for (int i = 0; i < wires.length; i++) {
            int literal = encoding.encoder().find(wires[i]);
            if (literal != ClauseEncoder.NONE) {
                literals.add(SatLiterals.negateIf(bits[i] == Gates.FALSE, literal));
            }
        }
    }

    void report(Counters counters) {
        counters.add("fp.gates", circuits.gates().size());
        counters.add("fp.abstractions", abstractions.size());
    }
}
