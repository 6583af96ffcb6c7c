/**
 * What holds of numbers whichever way their choices go. It names no theory: integers, reals and words each have a
 * {@code NumberReader}. Start at {@code ChoiceAnalysis}.
 */
package org.whittle.tactics.internal.choices;
