/** The sort and operators of finite sets. */
package org.whittle.terms.internal.sets;
