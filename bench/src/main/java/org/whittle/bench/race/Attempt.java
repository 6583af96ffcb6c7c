package org.whittle.bench.race;

import java.util.OptionalLong;

/** What was seen of one solver on one script, before it is judged. */
public record Attempt(Answers answers, double seconds, boolean timedOut, OptionalLong peakKibibytes) {}
