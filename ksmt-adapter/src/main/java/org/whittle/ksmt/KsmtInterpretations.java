package org.whittle.ksmt;

import io.ksmt.decl.KDecl;
import io.ksmt.expr.KExpr;
import io.ksmt.solver.model.KFuncInterp;
import io.ksmt.solver.model.KFuncInterpEntryVarsFree;
import io.ksmt.solver.model.KFuncInterpVarsFree;
import io.ksmt.solver.model.KFuncInterpWithVars;
import io.ksmt.sort.KSort;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.Symbol;
import org.whittle.terms.model.FunctionTable;
import org.whittle.terms.model.Model;
import org.whittle.terms.model.Value;

/** What a model gives each declaration. Each is written when it is first read, so one that KSMT cannot say spoils no other. */
final class KsmtInterpretations extends AbstractMap<KDecl<?>, KFuncInterp<?>> {
    private final Model model;
    private final ExpressionWriter writer;
    private final Map<KDecl<?>, Symbol> symbols = new LinkedHashMap<>();
    private final Map<KDecl<?>, KFuncInterp<?>> written = new java.util.concurrent.ConcurrentHashMap<>();

    KsmtInterpretations(Model model, KsmtVocabulary vocabulary, ExpressionWriter writer) {
        this.model = model;
        this.writer = writer;
        for (Symbol symbol : model.symbols()) {
            vocabulary.declarations().get(symbol).forEach(declaration -> symbols.put(declaration, symbol));
        }
    }

    @Override
    public Set<KDecl<?>> keySet() {
        return Collections.unmodifiableSet(symbols.keySet());
    }

    @Override
    public @Nullable KFuncInterp<?> get(Object key) {
        Symbol symbol = symbols.get(key);
        return symbol == null
                ? null
                : written.computeIfAbsent((KDecl<?>) key, declaration -> write(declaration, symbol));
    }

    @Override
    public Set<Entry<KDecl<?>, KFuncInterp<?>>> entrySet() {
        Map<KDecl<?>, KFuncInterp<?>> all = new LinkedHashMap<>();
        symbols.keySet().forEach(declaration -> all.put(declaration, get(declaration)));
        return Collections.unmodifiableMap(all).entrySet();
    }

    private <T extends KSort> KFuncInterp<T> write(KDecl<T> declaration, Symbol symbol) {
        T range = declaration.getSort();
        Value value = symbol.arity() == 0 ? model.value(symbol).getOrNull() : null;
        if (value != null) {
            return new KFuncInterpVarsFree<>(declaration, List.of(), typed(writer.write(value, range)));
        }
        FunctionTable table = symbol.arity() == 0 ? null : model.table(symbol).getOrNull();
        if (table != null) {
            List<KFuncInterpEntryVarsFree<T>> entries = new ArrayList<>();
            table.entries()
                    .forEach((arguments, result) -> entries.add(KFuncInterpEntryVarsFree.Companion.create(
                            arguments
                                    .zipWith(declaration.getArgSorts(), writer::write)
                                    .toJavaList(),
                            typed(writer.write(result, range)))));
            return new KFuncInterpVarsFree<>(declaration, entries, typed(writer.write(table.otherwise(), range)));
        }
        List<KDecl<?>> parameters = new ArrayList<>();
        declaration.getArgSorts().forEach(sort -> parameters.add(sort.getCtx().mkFreshConstDecl("argument", sort)));
        KExpr<T> body = typed(writer.write(model.body(symbol).get(), parameters, range));
        return parameters.isEmpty()
                ? new KFuncInterpVarsFree<>(declaration, List.of(), body)
                : new KFuncInterpWithVars<>(declaration, parameters, List.of(), body);
    }

    @SuppressWarnings("unchecked") // It was written for that sort.
    static <T extends KSort> KExpr<T> typed(KExpr<?> expression) {
        return (KExpr<T>) expression;
    }
}
