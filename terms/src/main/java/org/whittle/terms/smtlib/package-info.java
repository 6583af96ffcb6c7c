/** SMT-LIB 2.6 text to terms and back. Start at {@link org.whittle.terms.smtlib.SmtLib}. */
package org.whittle.terms.smtlib;
