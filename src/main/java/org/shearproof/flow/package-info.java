/** What a solver is given and what it returns: cases, declared keys and solutions. */
@NullMarked
package org.shearproof.flow;

import org.jspecify.annotations.NullMarked;
