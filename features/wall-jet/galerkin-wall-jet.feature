@turbulent @jet @own-method
Feature: Galerkin elements in a wall jet

  Scenario: Order of the march in a wall jet
    The steps, of second order, make most of the error.

    Given a wall-jet flow with:
      | slot          | 1    |
      | jet-velocity  | 1    |
      | viscosity     | 1e-5 |
      | wall-distance | 0.03 |
      | length        | 50   |
      | steps         | 32   |
    When it is refined by 1, 1.5, 2.25
    Then the observed order of the last u_max is between 1.7 and 2.5
    And the GCI of the last u_max is below 0.005

  Scenario: Irwin's wall jet with the paper's first point
    Kim and Chen start their mesh 2 mm from the wall, at three to four times our height. The answer must not hang on that.

    Given the case "irwin.case"
    And stations = 1, 1.6892
    When it is solved
    And the result is kept as "y+ = 50"
    Given wall-distance = 0.002
    When it is solved
    Then half_width against x matches the result "y+ = 50" within 0.5%
    And cf against x matches the result "y+ = 50" within 2%

  Scenario: Baseline of the wall jet
    Given the case "irwin.case"
    And stations = 0.8, 1.2, 1.6892
    And elements = 16
    And steps = 16
    And tolerance = 1e-11
    When it is solved
    Then the result is unchanged from baseline "galerkin-wall-jet"
