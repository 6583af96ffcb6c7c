/** What the shared tactics ask of strings and sequences. */
package org.whittle.tactics.internal.strings;
