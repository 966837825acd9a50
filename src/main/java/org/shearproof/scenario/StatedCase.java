package org.shearproof.scenario;

import java.util.Optional;

/**
 * A case that must be checked before anything is solved.
 *
 * @param step the index of the step that asks for its result, or that sets it aside for another case
 * @param request empty for a background's case that the scenario does not use
 */
record StatedCase(int step, CaseDescription description, Optional<Request> request) {}
