/**
 * Prints SMT-LIB. {@code TermPrinter} writes one term, {@code ScriptWriter} a script that stands alone, {@code
 * SessionWriter} one that is sent as it grows, and {@code ModelPrinter} values and models. {@code Naming} keeps names
 * apart.
 */
package org.whittle.terms.internal.printing;
