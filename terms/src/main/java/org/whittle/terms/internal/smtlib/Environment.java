package org.whittle.terms.internal.smtlib;

import io.vavr.Tuple2;
import io.vavr.collection.Seq;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.DatatypeDeclaration;
import org.whittle.terms.DatatypeGroup;
import org.whittle.terms.Operator;
import org.whittle.terms.RecursiveFunction;
import org.whittle.terms.Sort;
import org.whittle.terms.SortException;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.internal.Suggestions;
import org.whittle.terms.internal.printing.SortPrinter;
import org.whittle.terms.internal.theory.Abbreviation;
import org.whittle.terms.internal.theory.Ambient;
import org.whittle.terms.internal.theory.BuiltIns;
import org.whittle.terms.internal.theory.Op;
import org.whittle.terms.internal.theory.Spelling;

/**
 * A script's declarations. The meanings sit in the {@link Name}s themselves, and every change is logged, so that a
 * {@code pop} or a failed command goes back to a {@link #mark}.
 */
public final class Environment {
    /** A term that {@code :named} gave a name. */
    public record Label(String name, Term term) {}

    /** Boogie's mark on a formula: {@code :lblpos} asks to be told when it is true, and {@code :lblneg} when it is false. */
    public record PositionLabel(String name, boolean positive, Term formula) {}

    /** One change: what the name meant before it, and the function, sort or label that it introduced, if any. */
    private record Change(
            Name name,
            @Nullable Meaning function,
            @Nullable SortMeaning sort,
            @Nullable Object introduced) {}

    /** What a name meant at the last {@link #keepDeclarations}, and what those meanings introduced. */
    private record Kept(
            @Nullable Meaning function, @Nullable SortMeaning sort, List<Object> introduced) {}

    public final NameTable names = new NameTable();
    final ReadingLimit limit = new ReadingLimit();

    /** The sort of a numeral, which depends on the logic. */
    Sort numerals = Sort.INT;

    Spelling spelling = Spelling.CVC5;

    final UsedInstances instances = new UsedInstances(this);

    /** Whether a backslash between bars keeps the next character, as in Z3. */
    boolean escapesInBars;

    /** Set once the script has declared a sort parameter. */
    boolean hasSortParameters;

    /** The sorts that were last written with more arguments than their kind takes, and those arguments. */
    public final Map<Sort, List<Sort>> longSpellings = new HashMap<>();

    private Sort numeralsBefore = Sort.INT;
    private Spelling spellingBefore = Spelling.CVC5;
    private @Nullable PredefinedList list;
    private final Set<Symbol> polymorphicInstances = new HashSet<>();

    private final List<Change> changes = new ArrayList<>();
    private final Map<Name, Kept> kept = new LinkedHashMap<>();
    private DefinedFunction.@Nullable Expansion expansion;

    public int mark() {
        return changes.size();
    }

    public void undoTo(int mark) {
        while (changes.size() > mark) {
            Change change = changes.remove(changes.size() - 1);
            change.name.declared = change.function;
            change.name.sort = change.sort;
            if (hasSortParameters && change.introduced instanceof Symbol symbol) {
                polymorphicInstances.remove(symbol);
            }
        }
    }

    /** Puts the present declarations beyond every mark. Each lasts until its name is declared again, which hides it. */
    void keepDeclarations() {
        Set<Name> met = new HashSet<>();
        for (Change change : changes) {
            Name name = change.name;
            if (met.add(name)) {
                kept.put(name, new Kept(name.declared, name.sort, stillVisible(name)));
            }
            if (change.introduced != null) {
                Objects.requireNonNull(kept.get(name)).introduced.add(change.introduced);
            }
        }
        changes.clear();
    }

    private List<Object> stillVisible(Name name) {
        List<Object> visible = new ArrayList<>();
        Kept old = kept.get(name);
        if (old != null) {
            for (Object introduced : old.introduced) {
                if (introduced instanceof Sort ? name.sort == old.sort : name.declared == old.function) {
                    visible.add(introduced);
                }
            }
        }
        return visible;
    }

    /** Undoes every declaration, kept or not. */
    void forgetDeclarations() {
        undoTo(0);
        for (Name name : kept.keySet()) {
            name.declared = null;
            name.sort = null;
        }
        kept.clear();
    }

    /** Notes what reading a command can change beside the names. */
    void beginCommand() {
        numeralsBefore = numerals;
        spellingBefore = spelling;
        instances.beginCommand();
    }

    void abandonCommand() {
        numerals = numeralsBefore;
        spelling = spellingBefore;
        instances.abandonCommand();
    }

    public void allowEscapedBars(boolean allowed) {
        escapesInBars = allowed;
    }

    /** Only the sort of numerals depends on the logic: every theory is there in all of them. */
    public void setLogic(String logic) {
        boolean realsOnly = logic.contains("LRA") || logic.contains("NRA") || logic.contains("RDL");
        numerals = realsOnly ? Sort.REAL : Sort.INT;
    }

    /** Z3's once the script has used one of its names. */
    public Spelling spelling() {
        return spelling;
    }

    /** The declared constants and functions, in order. */
    public List<Symbol> symbols() {
        return introduced(Symbol.class);
    }

    /** The declared sorts that take no arguments, and one instance of each datatype, in order. */
    public List<Sort> sorts() {
        return introduced(Sort.class);
    }

    public List<RecursiveFunction> recursiveFunctions() {
        return introduced(RecursiveFunction.class);
    }

    public List<Label> labels() {
        return introduced(Label.class);
    }

    /** Those that are in scope, in the order in which they were read. */
    public List<PositionLabel> positionLabels() {
        return introduced(PositionLabel.class);
    }

    /** A formula with a bound variable has no one value, and gets no label. */
    void markPosition(Name name, boolean positive, Term formula) {
        if (formula.sort().isBool() && formula.looseVariables() == 0) {
            changes.add(new Change(name, name.declared, name.sort, new PositionLabel(name.text(), positive, formula)));
        }
    }

    private <T> List<T> introduced(Class<T> kind) {
        List<T> found = new ArrayList<>();
        for (Name name : kept.keySet()) {
            for (Object introduced : stillVisible(name)) {
                if (kind.isInstance(introduced)) {
                    found.add(kind.cast(introduced));
                }
            }
        }
        for (Change change : changes) {
            if (kind.isInstance(change.introduced)) {
                found.add(kind.cast(change.introduced));
            }
        }
        return found;
    }

    /** Declares a {@link Symbol} or a {@link RecursiveFunction}. */
    void declare(Name name, Operator function) {
        bind(name, new Meaning.Plain(function), function);
    }

    /** Lists one instance of a polymorphic function among the declared symbols. */
    void introduceInstance(Symbol symbol) {
        Name name = names.find(symbol.symbolName());
        if (polymorphicInstances.add(symbol)) {
            changes.add(new Change(name, name.declared, name.sort, symbol));
        }
    }

    PredefinedList predefinedList() {
        if (list == null) {
            list = new PredefinedList();
        }
        return list;
    }

    /** The declaration of a datatype sort; null if it is hidden. */
    SortMeaning.@Nullable OfDatatype ownerOf(Sort datatype) {
        if (names.find(datatype.name()).sort instanceof SortMeaning.OfDatatype owner && owner.includes(datatype)) {
            return owner;
        }
        return list != null && list.owner.includes(datatype) ? list.owner : null;
    }

    void label(Name name, Term term) {
        bind(
                name,
                new DefinedFunction(name.text(), DefinedFunction.NO_PARAMETERS, term, this),
                new Label(name.text(), term));
    }

    void define(Name name, Meaning meaning) {
        bind(name, meaning, null);
    }

    /** Throws {@link SortException} if the name is declared. */
    public void defineMacro(String name, Macro macro) {
        define(names.find(name), new Meaning() {
            @Override
            Term apply(Term[] arguments, @Nullable Sort ascribed) {
                return macro.expand(arguments, ascribed);
            }
        });
    }

    /** Lets a name stand for a term, and hide any other meaning, as an argument of a function does. */
    public void nameTerm(String text, Term term) {
        Name name = names.find(text);
        changes.add(new Change(name, name.declared, name.sort, null));
        name.declared = new Meaning() {
            @Override
            Term apply(Term[] arguments, @Nullable Sort ascribed) {
                if (arguments.length > 0) {
                    throw new SortException("'" + text + "' takes no arguments");
                }
                return term;
            }
        };
    }

    private void bind(Name name, Meaning meaning, @Nullable Object introduced) {
        Meaning earlier = name.declared;
        Kept old = kept.get(name);
        Meaning combined = earlier == null || (old != null && old.function == earlier)
                ? meaning
                : overloaded(name, earlier, meaning);
        changes.add(new Change(name, earlier, name.sort, introduced));
        name.declared = combined;
    }

    private static Meaning overloaded(Name name, Meaning earlier, Meaning added) {
        Meaning[] known =
                earlier instanceof Meaning.Overloads overloads ? overloads.candidates : new Meaning[] {earlier};
        for (Meaning other : known) {
            if (!added.mayShareNameWith(other)) {
                throw new SortException("'" + name + "' is already declared");
            }
        }
        Meaning[] all = Arrays.copyOf(known, known.length + 1);
        all[known.length] = added;
        return new Meaning.Overloads(name.text(), all);
    }

    void declareSort(Name name, SortMeaning meaning, @Nullable Sort example) {
        Kept old = kept.get(name);
        if (name.sort != null && (old == null || old.sort != name.sort)) {
            throw new SortException("sort '" + name + "' is already declared");
        }
        changes.add(new Change(name, name.declared, name.sort, example));
        name.sort = meaning;
    }

    /** Gives a sort name a meaning that hides any other, as a type parameter does. */
    void shadowSort(Name name, SortMeaning meaning) {
        changes.add(new Change(name, name.declared, name.sort, null));
        name.sort = meaning;
    }

    /** Lets a name stand for a sort that was made elsewhere, as a rule's sort parameter does. */
    public void nameSort(String name, Sort sort) {
        shadowSort(names.find(name), new SortMeaning.Abbreviation(sort));
    }

    void declareDatatypes(DatatypeGroup group) {
        for (DatatypeDeclaration declaration : group.declarations()) {
            SortMeaning.OfDatatype owner = new SortMeaning.OfDatatype(group, declaration);
            Sort[] arguments = new Sort[owner.arity];
            Arrays.fill(arguments, Sort.BOOL);
            declareSort(names.find(declaration.name()), owner, group.sort(declaration.name(), arguments));
            int position = 0;
            for (Tuple2<String, Seq<Tuple2<String, Sort>>> constructor : declaration.constructors()) {
                defineMember(constructor._1(), owner, DatatypeFunction.Role.CONSTRUCT, position, 0);
                int field = 0;
                for (Tuple2<String, Sort> selector : constructor._2()) {
                    defineMember(selector._1(), owner, DatatypeFunction.Role.SELECT, position, field++);
                }
                position++;
            }
        }
    }

    private void defineMember(
            String name, SortMeaning.OfDatatype owner, DatatypeFunction.Role role, int constructor, int field) {
        define(names.find(name), new DatatypeFunction(name, owner, role, constructor, field, this));
    }

    /** Declares a symbol that was made elsewhere, and the sorts that it needs. */
    public void adopt(Symbol symbol) {
        Set<Sort> seen = new HashSet<>();
        for (Sort sort : symbol.domain().append(symbol.range())) {
            adopt(sort, seen);
        }
        Name name = names.find(symbol.symbolName());
        if (!Ambient.is(symbol) && !(name.declared instanceof Meaning.Plain plain && plain.operator == symbol)) {
            declare(name, symbol);
        }
    }

    private void adopt(Sort sort, Set<Sort> seen) {
        if (!seen.add(sort)) {
            return;
        }
        Name name = names.find(sort.name());
        if (name.sort == null && sort.isUninterpreted()) {
            declareSort(
                    name,
                    new SortMeaning.Uninterpreted(sort.name(), sort.arguments().size()),
                    null);
        } else if (name.sort == null && sort.isDatatype() && !sort.isTuple()) {
            declareDatatypes(sort.datatype().group());
            for (Sort used : SortPrinter.sortsUsedBy(sort.datatype().group())) {
                adopt(used, seen);
            }
        }
        for (Sort argument : sort.arguments()) {
            adopt(argument, seen);
        }
    }

    /** What the name stands for, apart from local bindings; null if nothing. */
    @Nullable
    Meaning function(Name name) {
        if (name.declared != null) {
            return name.declared;
        }
        if (name.builtIn == null && name.text().startsWith("is-")) {
            return DatatypeFunction.derived(function(names.find(name.text().substring(3))), DatatypeFunction.Role.TEST);
        }
        if (name.builtIn == null) {
            name.builtIn = builtIn(name.text());
        }
        return name.builtIn == null && list != null ? list.function(name.text(), this) : name.builtIn;
    }

    @Nullable
    Meaning builtIn(String name) {
        Object found = BuiltIns.plain(name);
        if (found instanceof Op op) {
            return new BuiltInFunction(op, name, this);
        }
        return found instanceof Abbreviation abbreviation ? new Abbreviated(abbreviation, List.of(), null) : null;
    }

    String unknownFunction(Name unknown) {
        List<String> known = new ArrayList<>(BuiltIns.names());

        for (Name name : names.all()) {
            if (name.declared != null || name.local != null) {
                known.add(name.text());
            }
        }
        return "unknown symbol '" + unknown + "'" + Suggestions.didYouMean(unknown.text(), known);
    }

    DefinedFunction.Expansion expansionAt(Term[] arguments) {
        if (expansion == null || !expansion.isAt(arguments)) {
            expansion = new DefinedFunction.Expansion(arguments, limit);
        }
        return expansion;
    }

    void dropExpansion() {
        expansion = null;
    }
}
