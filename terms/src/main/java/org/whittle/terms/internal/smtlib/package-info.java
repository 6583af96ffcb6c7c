/**
 * The SMT-LIB reader. Bytes go through {@code Lexer} to {@code CommandReader}, which has {@code TermReader} build terms
 * against an {@code Environment}, with no tree in between. Each {@code Name} there holds its own {@code Meaning}s.
 */
package org.whittle.terms.internal.smtlib;
