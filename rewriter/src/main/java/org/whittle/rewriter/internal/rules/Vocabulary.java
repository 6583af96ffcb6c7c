package org.whittle.rewriter.internal.rules;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.rewriter.internal.Declaration;
import org.whittle.rewriter.internal.patterns.PatternRule;
import org.whittle.rewriter.internal.patterns.Schema;
import org.whittle.rewriter.internal.patterns.TextSchema;
import org.whittle.terms.Budget;
import org.whittle.terms.Term;
import org.whittle.terms.internal.theory.Theory;
import org.whittle.terms.smtlib.SExpression;

/** Declares built-in rules over one list of variables, written as in a rule file. Nothing is parsed until needed. */
public final class Vocabulary {
    private final Theory theory;
    private final String preamble;
    private final String variables;
    private volatile @Nullable SExpression parsedVariables;

    /** Gets any term with the rule's head and simplified arguments, and gives null or the term if it does not apply. */
    public interface Code {
        @Nullable
        Term apply(Term term);
    }

    /** Code whose work is not bounded by the number of arguments. */
    public interface LongCode {
        @Nullable
        Term apply(Term term, Budget budget);
    }

    public Vocabulary(Theory theory, String variables) {
        this(theory, "", variables);
    }

    /** With commands that declare what the patterns use. */
    public Vocabulary(Theory theory, String preamble, String variables) {
        this.theory = theory;
        this.preamble = preamble;
        this.variables = variables;
    }

    /**
     * A rule that a {@link Template} can run, which costs no more than code. A name such as {@code rule.case} makes it one
     * case of a rule.
     */
    public Declaration simple(String name, String pattern, String result) {
        return new SimpleRule(name, pattern, result);
    }

    /** Any rule. The first term that comes near its pattern pays for the reader and the matcher. */
    public Declaration rule(String name, String pattern, String result) {
        return new TextRule(name, pattern, result, null);
    }

    public Declaration rule(String name, String pattern, String result, String condition) {
        return new TextRule(name, pattern, result, condition);
    }

    /** A rule that needs code. Its patterns tell the checking kit what to generate. */
    public Declaration code(String name, Code code, String... patterns) {
        return new CodeRule(name, patterns) {
            @Override
            public @Nullable Term apply(Term term, Context context) {
                return code.apply(term);
            }
        };
    }

    public Declaration code(String name, LongCode code, String... patterns) {
        return new CodeRule(name, patterns) {
            @Override
            public @Nullable Term apply(Term term, Context context) {
                return code.apply(term, context.budget());
            }
        };
    }

    /** A pattern alone, as a rule with code has them. */
    public Schema pattern(String pattern) {
        return schema(pattern, null, null);
    }

    private Schema schema(String pattern, @Nullable String result, @Nullable String condition) {
        SExpression declared = parsedVariables;
        if (declared == null) {
            declared = SExpression.parse("(" + variables + ")");
            parsedVariables = declared;
        }
        return new TextSchema(
                preamble,
                declared,
                SExpression.parse(pattern),
                result == null ? null : SExpression.parse(result),
                condition == null ? null : SExpression.parse(condition));
    }

    private abstract class CodeRule extends BuiltInRule {
        private final String[] patterns;

        CodeRule(String name, String[] patterns) {
            super(name, false);
            this.patterns = patterns;
        }

        @Override
        public List<Schema> schemas() {
            List<Schema> schemas = new ArrayList<>();
            for (String pattern : patterns) {
                schemas.add(pattern(pattern));
            }
            return schemas;
        }
    }

    private final class SimpleRule extends BuiltInRule {
        private final String pattern;
        private final String result;
        private volatile @Nullable Template template;

        SimpleRule(String name, String pattern, String result) {
            super(name, true);
            this.pattern = pattern;
            this.result = result;
        }

        @Override
        public @Nullable Term apply(Term term, Context context) {
            Template compiled = template;
            if (compiled == null) {
                compiled = new Template(theory, pattern, result);
                template = compiled;
            }
            return compiled.apply(term);
        }

        @Override
        public List<Schema> schemas() {
            return List.of(schema(pattern, result, null));
        }
    }

    private final class TextRule extends BuiltInRule {
        private final String pattern;
        private final String result;
        private final @Nullable String condition;
        private final Outline outline;
        private volatile @Nullable Declaration parsed;

        TextRule(String name, String pattern, String result, @Nullable String condition) {
            super(name, true);
            this.pattern = pattern;
            this.result = result;
            this.condition = condition;
            this.outline = new Outline(pattern);
        }

        private Declaration parsed() {
            Declaration rule = parsed;
            if (rule == null) {
                rule = PatternRule.trusted(name(), schema(pattern, result, condition));
                parsed = rule;
            }
            return rule;
        }

        @Override
        public @Nullable Term apply(Term term, Context context) {
            return outline.fits(term) ? parsed().apply(term, context) : null;
        }

        @Override
        public List<Schema> schemas() {
            return parsed().schemas();
        }
    }
}
