/** What jets and boundary layers share, apart from the methods that march them: their course, and their starts. */
@NullMarked
package org.shearproof.flow.march;

import org.jspecify.annotations.NullMarked;
