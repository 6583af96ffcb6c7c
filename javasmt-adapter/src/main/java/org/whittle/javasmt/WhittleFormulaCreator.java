package org.whittle.javasmt;

import com.google.common.base.Preconditions;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sosy_lab.java_smt.api.BooleanFormula;
import org.sosy_lab.java_smt.api.Formula;
import org.sosy_lab.java_smt.api.FormulaType;
import org.sosy_lab.java_smt.api.FormulaType.EnumerationFormulaType;
import org.sosy_lab.java_smt.api.FormulaType.FloatingPointType;
import org.sosy_lab.java_smt.api.QuantifiedFormulaManager;
import org.sosy_lab.java_smt.api.visitors.FormulaVisitor;
import org.sosy_lab.java_smt.basicimpl.FormulaCreator;
import org.sosy_lab.java_smt.basicimpl.FunctionDeclarationImpl;
import org.whittle.terms.Binder;
import org.whittle.terms.Constructor;
import org.whittle.terms.Operator;
import org.whittle.terms.Quantifier;
import org.whittle.terms.Sort;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.model.Value;

/** Maps types to sorts and back, and takes terms apart for visitors. */
final class WhittleFormulaCreator extends FormulaCreator<Term, Sort, Declarations, Operator> {
    private final BoundVariables bound = new BoundVariables();

    /** The head of a term that JavaSMT cannot take apart: a lambda, which only a parsed text can hold. */
    private record Opaque(Term term) implements Operator {
        @Override
        public String symbolName() {
            return term.operator().symbolName();
        }

        @Override
        public Operator family() {
            return this;
        }

        @Override
        public Term apply(Term... none) {
            return term;
        }
    }

    WhittleFormulaCreator() {
        super(new Declarations(), Sort.BOOL, Sort.INT, Sort.REAL, Sort.string(), Sort.regex());
    }

    @Override
    public Sort getBitvectorType(int width) {
        return Sort.bitVec(width);
    }

    @Override
    public Sort getFloatingPointType(FloatingPointType type) {
        return Sort.floatingPoint(type.getExponentSize(), type.getMantissaSize() + 1);
    }

    @Override
    public Sort getArrayType(Sort index, Sort element) {
        return Sort.array(index, element);
    }

    @Override
    public Term makeVariable(Sort sort, String name) {
        return environment.declare(Symbol.constant(name, sort)).apply();
    }

    @Override
    public Operator declareUFImpl(String name, Sort range, List<Sort> domain) {
        return environment.declare(Symbol.function(name, domain, range));
    }

    @Override
    public Term callFunctionImpl(Operator function, List<Term> arguments) {
        return function.apply(arguments.toArray(Term[]::new));
    }

    @Override
    public Operator getBooleanVarDeclarationImpl(Term variable) {
        return variable.operator();
    }

    Term termOf(Formula formula) {
        Object wrapped = extractInfo(formula);
        Preconditions.checkArgument(
                wrapped instanceof Term, "%s belongs to another solver; use translateFrom", formula);
        return (Term) wrapped;
    }

    Sort sortOf(FormulaType<?> type) {
        if (type instanceof FormulaType.BitvectorType vector) {
            return getBitvectorType(vector.getSize());
        } else if (type instanceof FloatingPointType format) {
            return getFloatingPointType(format);
        } else if (type instanceof FormulaType.ArrayFormulaType<?, ?> array) {
            return Sort.array(sortOf(array.getIndexType()), sortOf(array.getElementType()));
        } else if (type instanceof EnumerationFormulaType enumeration) {
            return environment.enumeration(enumeration);
        }
        return Stream.of(Sort.BOOL, Sort.INT, Sort.REAL, Sort.string(), Sort.regex(), Sort.roundingMode())
                .filter(sort -> type.equals(typeOf(sort)))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("Whittle has no sort " + type));
    }

    /** Null if JavaSMT has none, as for a set in a parsed text. */
    static @Nullable FormulaType<?> typeOf(Sort sort) {
        if (sort.isBool()) {
            return FormulaType.BooleanType;
        } else if (sort.isNumeric()) {
            return sort == Sort.INT ? FormulaType.IntegerType : FormulaType.RationalType;
        } else if (sort.isBitVec()) {
            return FormulaType.getBitvectorTypeWithSize(sort.width());
        } else if (sort.isFloat()) {
            return FormulaType.getFloatingPointType(sort.exponentWidth(), sort.significandWidth() - 1);
        } else if (sort.isRoundingMode()) {
            return FormulaType.FloatingPointRoundingModeType;
        } else if (sort.isString() || sort.isRegex()) {
            return sort.isString() ? FormulaType.StringType : FormulaType.RegexType;
        } else if (sort.isArray()) {
            FormulaType<?> index = typeOf(sort.index());
            FormulaType<?> element = typeOf(sort.element());
            return index == null || element == null ? null : FormulaType.getArrayType(index, element);
        }
        return Declarations.isEnumeration(sort) ? Declarations.typeOf(sort) : null;
    }

    @Override
    public FormulaType<?> getFormulaType(Term term) {
        FormulaType<?> type = typeOf(term.sort());
        if (type == null) {
            throw new IllegalArgumentException("JavaSMT has no type for the sort " + term.sort());
        }
        return type;
    }

    @Override
    @SuppressWarnings("unchecked") // A formula was wrapped by its sort.
    protected <T extends Formula> FormulaType<T> getFormulaType(T formula) {
        return (FormulaType<T>) getFormulaType(termOf(formula));
    }

    @Override
    public @Nullable Object convertValue(Term literal) {
        if (literal.operator() instanceof Constructor element && Declarations.isEnumeration(literal.sort())) {
            return element.symbolName();
        }
        return literal.operator() instanceof Value value ? JavaValues.of(value) : null;
    }

    @Override
    public <R> R visit(FormulaVisitor<R> visitor, Formula formula, Term term) {
        if (term.isConstant() && term.operator() instanceof Symbol symbol) {
            Integer index = bound.indexOf(symbol);
            return index == null
                    ? visitor.visitFreeVariable(formula, symbol.symbolName())
                    : visitor.visitBoundVariable(formula, index);
        }
        Object value = term.arity() == 0 ? convertValue(term) : null;
        if (value != null) {
            return visitor.visitConstant(formula, value);
        }
        Quantifier block = Quantifier.of(term).getOrNull();
        if (block != null) {
            List<Term> variables = bound.of(term, block);
            return visitor.visitQuantifier(
                    (BooleanFormula) formula,
                    block.isUniversal()
                            ? QuantifiedFormulaManager.Quantifier.FORALL
                            : QuantifiedFormulaManager.Quantifier.EXISTS,
                    variables.stream().map(this::encapsulateWithTypeOf).toList(),
                    encapsulateBoolean(block.instantiate(variables.toArray(Term[]::new))));
        }
        List<Term> arguments =
                term instanceof Binder ? List.of() : term.arguments().asJava();
        Operator head = term instanceof Binder ? new Opaque(term) : term.operator();
        List<FormulaType<?>> types =
                arguments.stream().<FormulaType<?>>map(this::getFormulaType).toList();
        return visitor.visitFunction(
                formula,
                arguments.stream().map(this::encapsulateWithTypeOf).toList(),
                FunctionDeclarationImpl.of(
                        head.symbolName(), DeclarationKinds.of(term), types, getFormulaType(term), head));
    }
}
