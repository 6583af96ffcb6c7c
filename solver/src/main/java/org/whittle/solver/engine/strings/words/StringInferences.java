package org.whittle.solver.engine.strings.words;

import org.whittle.solver.engine.theory.InferenceKind;

/** The ways in which the string solver comes by lemmas. */
public final class StringInferences {
    public static final InferenceKind LENGTH = InferenceKind.definition("word-length");
    public static final InferenceKind SHORT_MODEL = InferenceKind.named("short-model");
    public static final InferenceKind GUESS = InferenceKind.named("word-guess");
    public static final InferenceKind ORDER_CYCLE = InferenceKind.named("word-order");
    public static final InferenceKind READ = InferenceKind.named("word-read");
    public static final InferenceKind SAME_CELL = InferenceKind.named("same-cell");
    public static final InferenceKind DIFFERENCE = InferenceKind.named("word-difference");
    public static final InferenceKind NORMAL_FORM = InferenceKind.named("normal-form");
    public static final InferenceKind SPLIT = InferenceKind.named("word-split");
    public static final InferenceKind LETTER_COUNT = InferenceKind.named("letter-count");
    public static final InferenceKind PERIOD = InferenceKind.named("word-period");
    public static final InferenceKind IN_CONTEXT = InferenceKind.named("word-simplification");
    public static final InferenceKind REDUCTION = InferenceKind.named("word-reduction");
    public static final InferenceKind INSTANCE = InferenceKind.named("word-instance");
    public static final InferenceKind EMPTY_LANGUAGE = InferenceKind.named("empty-language");
    public static final InferenceKind LANGUAGE_LENGTH = InferenceKind.named("language-length");
    public static final InferenceKind LANGUAGE_LETTERS = InferenceKind.named("language-letters");
    public static final InferenceKind LANGUAGE_SPLIT = InferenceKind.named("language-split");
    public static final InferenceKind UNFOLDING = InferenceKind.named("regex-unfolding");

    private StringInferences() {}
}
