package org.whittle.terms.internal.theory;

/** Z3 and cvc5 name some sorts and operators differently. Both are read; replies use the script's own. */
public enum Spelling {
    CVC5,
    Z3
}
