package org.whittle.terms.internal.smtlib;

import io.vavr.Tuple2;
import io.vavr.collection.Seq;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.Constructor;
import org.whittle.terms.Sort;
import org.whittle.terms.SortException;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.theory.Typing;

/** A constructor, selector, tester or updater of a datatype that may have type parameters, which its use fills in. */
final class DatatypeFunction extends Meaning {
    enum Role {
        CONSTRUCT,
        TEST,
        SELECT,
        UPDATE
    }

    private final String name;
    private final SortMeaning.OfDatatype owner;
    private final Role role;
    private final int constructor;
    private final int field;
    private final Environment environment;

    DatatypeFunction(
            String name, SortMeaning.OfDatatype owner, Role role, int constructor, int field, Environment environment) {
        this.environment = environment;
        this.name = name;
        this.owner = owner;
        this.role = role;
        this.constructor = constructor;
        this.field = field;
    }

    /** The testers of the constructors, or the updaters of the selectors, that a name stands for; null if none. */
    static @Nullable Meaning derived(@Nullable Meaning meaning, Role wanted) {
        if (meaning instanceof Overloads overloads) {
            List<Meaning> found = new ArrayList<>();
            for (Meaning candidate : overloads.candidates) {
                if (derived(candidate, wanted) instanceof DatatypeFunction function) {
                    found.add(function);
                }
            }
            return found.isEmpty()
                    ? null
                    : new Overloads(((DatatypeFunction) found.get(0)).name, found.toArray(new Meaning[0]));
        }
        Role base = wanted == Role.TEST ? Role.CONSTRUCT : Role.SELECT;
        if (meaning instanceof DatatypeFunction function && function.role == base) {
            String name = (wanted == Role.TEST ? "(_ is " : "(_ update ") + function.name + ")";
            return new DatatypeFunction(
                    name, function.owner, wanted, function.constructor, function.field, function.environment);
        }
        return null;
    }

    @Override
    boolean mayShareNameWith(Meaning earlier) {
        return earlier instanceof DatatypeFunction other && other.owner != owner;
    }

    @Override
    Term apply(Term[] arguments, @Nullable Sort ascribed) {
        if (role == Role.CONSTRUCT) {
            Sort sort = ascribed != null && owner.includes(ascribed) ? ascribed : inferred(arguments);
            return constructorOf(sort).apply(arguments);
        }
        Typing.count(name, arguments, role == Role.UPDATE ? 2 : 1);
        Sort sort = arguments[0].sort();
        if (!owner.includes(sort)) {
            throw new SortException(
                    "argument 1 of '" + name + "' must be " + owner.declaration.name() + ", not " + sort);
        }
        if (role == Role.UPDATE) {
            return updated(constructorOf(sort), arguments[0], arguments[1]);
        }
        return role == Role.TEST
                ? constructorOf(sort).tester().apply(arguments)
                : constructorOf(sort).selectors().get(field).apply(arguments);
    }

    private Constructor constructorOf(Sort sort) {
        return sort.datatype().constructors().get(constructor);
    }

    private Term updated(Constructor maker, Term record, Term replacement) {
        Term[] fields = new Term[maker.arity()];
        for (int i = 0; i < fields.length; i++) {
            fields[i] = i == field ? replacement : maker.selectors().get(i).apply(record);
        }
        return Terms.ite(maker.tester().apply(record), maker.apply(fields), record);
    }

    private Sort inferred(Term[] arguments) {
        Sort[] parameters = new Sort[owner.arity];
        if (parameters.length == 0) {
            return owner.instance(parameters);
        }
        Seq<Tuple2<String, Sort>> fields =
                owner.declaration.constructors().get(constructor)._2();
        Typing.count(name, arguments, fields.size());
        for (int i = 0; i < arguments.length; i++) {
            match(fields.get(i)._2(), arguments[i].sort(), parameters);
        }
        Sort sort = Arrays.asList(parameters).contains(null) ? onlyFit(parameters) : owner.instance(parameters);
        environment.instances.note(sort);
        return sort;
    }

    private void match(Sort written, Sort actual, Sort[] parameters) {
        int parameter = written.isUninterpreted() && written.arguments().isEmpty()
                ? owner.declaration.parameters().indexOf(written.name())
                : -1;
        if (parameter >= 0) {
            // An integer may be a real that is still to be converted.
            if (parameters[parameter] == null || (parameters[parameter] == Sort.INT && actual == Sort.REAL)) {
                parameters[parameter] = actual;
            }
        } else if (written.arguments().size() == actual.arguments().size()) {
            for (int i = 0; i < written.arguments().size(); i++) {
                match(written.arguments().get(i), actual.arguments().get(i), parameters);
            }
        }
    }

    /** Z3 lets {@code nil} go without {@code as} while the script has used only one sort of list. */
    private Sort onlyFit(Sort[] known) {
        List<Sort> fitting = new ArrayList<>();
        for (Sort instance : owner.instances) {
            boolean fits = true;
            for (int i = 0; i < known.length; i++) {
                fits &= known[i] == null || known[i] == instance.arguments().get(i);
            }
            if (fits) {
                fitting.add(instance);
            }
        }
        if (fitting.size() != 1) {
            throw new SortException("the sort of '" + name + "' is not clear here; write (as " + name + " SORT)");
        }
        return fitting.get(0);
    }
}
