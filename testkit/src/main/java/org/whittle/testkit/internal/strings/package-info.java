/** Generates strings, sequences and regular expressions. */
package org.whittle.testkit.internal.strings;
