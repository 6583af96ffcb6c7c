package org.whittle.solver.engine.strings.words;

import org.jspecify.annotations.Nullable;
import org.whittle.solver.engine.backtrack.UndoableMap;
import org.whittle.solver.engine.theory.TheoryContext;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.internal.TermMap;
import org.whittle.terms.internal.regex.LanguageSearch;
import org.whittle.terms.internal.regex.Languages;
import org.whittle.terms.internal.regex.Regex;
import org.whittle.terms.internal.strings.RegexCompiler;
import org.whittle.terms.internal.strings.StringOp;

/**
 * The solver's regular languages, and the way between them and terms. A language that the solver works out has no term,
 * so a constant names it in lemmas.
 */
public final class Expressions {
    /** The budget ran out inside work on languages, which has changed nothing else. */
    public static final class Paused extends RuntimeException {
        private static final long serialVersionUID = 1;

        Paused() {
            super(null, null, false, false);
        }
    }

    private final TheoryContext context;
    private final Languages languages;
    private final LanguageSearch search;
    private final RegexCompiler compiler;
    private final TermMap<Regex> named;
    private final UndoableMap<Regex, Term> names;

    public Expressions(TheoryContext context) {
        this.context = context;
        this.languages = new Languages(new Runnable() {
            @Override
            public void run() {
                context.budget().charge(1);
                if (context.budget().isExhausted()) {
                    throw new Paused();
                }
            }
        });
        this.search = new LanguageSearch(languages);
        this.compiler = new RegexCompiler(languages);
        this.named = context.scopes().terms(new TermMap<>());
        this.names = context.scopes().track(new UndoableMap<>());
    }

    public Languages languages() {
        return languages;
    }

    public LanguageSearch search() {
        return search;
    }

    /** Null if the language depends on the model. */
    public @Nullable Regex languageOf(Term expression) {
        Regex known = named.get(expression);
        return known != null ? known : compiler.compile(expression);
    }

    public Term membership(Term word, Regex language) {
        Term name = names.get(language);
        if (name == null) {
            name = context.witness("language", Sort.regex());
            names.add(language, name);
            named.put(name, language);
        }
        return StringOp.IN_REGEX.apply(word, name);
    }
}
