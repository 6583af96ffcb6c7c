/** The tactics that remove quantifiers without search: by witnesses, and by definitions. */
package org.whittle.tactics.internal.quant;
