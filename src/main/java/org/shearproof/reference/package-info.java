/** Published data sets, their provenance, and the catalogue that finds them by name. */
@NullMarked
package org.shearproof.reference;

import org.jspecify.annotations.NullMarked;
