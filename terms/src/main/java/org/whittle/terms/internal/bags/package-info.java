/** The sort and operators of finite multisets. */
package org.whittle.terms.internal.bags;
