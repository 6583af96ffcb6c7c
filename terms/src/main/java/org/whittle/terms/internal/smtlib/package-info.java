/**
 * The SMT-LIB reader and printer. Bytes go through {@code Lexer} to {@code CommandReader}, which has {@code TermReader}
 * build terms against an {@code Environment}, with no tree in between. {@code TermPrinter} writes one term and {@code
 * ScriptWriter} a whole script.
 */
package org.whittle.terms.internal.smtlib;
