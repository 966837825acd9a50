@laminar @own-method
Feature: The direct problem undoes the inverse one

  The inverse flow finds the edge velocity that gives a prescribed wall shear. Marching under that edge velocity
  must return the wall shear. The allowance is the 0.2% promised of a laminar layer.

  Scenario Outline: Falling wall shear returns through <method>
    Given an inverse flow with:
      | wall-shear | 0.4696 * (1 - xi) |
      | length     | 0.8               |
    When it is solved
    And the result is kept as "inverse"
    Given a boundary-layer flow with:
      | viscosity | 1    |
      | length    | 0.85 |
    And edge-velocity comes from the result "inverse"
    When it is solved by <method>
    And the source is "the prescribed wall shear", which is exact
    Then wall_shear against xi matches the formula "0.4696 * (1 - xi)" within 0.2%

    Examples:
      | method             |
      | spline-collocation |
      | keller-box         |
