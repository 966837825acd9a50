@own-method @flat-plate @turbulent
Feature: Chang and Hsu's meshes and integrators

  Background:
    Given a boundary-layer flow with:
      | edge-velocity | 160       |
      | viscosity     | 1.6e-4    |
      | transition-re | 5.45e4    |
      | model         | two-layer |

  Scenario: The mesh of case XII holds to Re_x = 7.8e7
    Sixteen elements, with more added as the layer grows. The measurements keep their 5%, and the mesh is allowed
    the 1.5% that is promised of a turbulent solution.

    Given length = 78
    When it is solved by keller-box
    And the result is kept as "fine grid"
    Given mesh = 0.01, 0.01, 0.02, 0.03, 0.03, 0.05, 0.05, 0.2, 0.3, 0.3, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5
    When it is solved by spline-collocation
    Then cf against re_x matches the result "fine grid" within 1.5% for re_x from 8.1e3 to 7.8e7
    And cf against re_x matches "wieghardt-1400-stations" within 5% for re_x from 1.06e6 to 1.1e7

  @regression
  Scenario: Eight elements can do up to Re_x = 2e6
    The report claims that eight nodes are enough. This mesh has eight nodes off the wall, never grows, and was found
    by search. It is held to the 5% of the measurements.

    Given length = 2
    When it is solved by keller-box
    And the result is kept as "fine grid"
    Given mesh = 0.07, 0.13, 0.15, 0.22, 0.7, 1.5, 1.7, 2.2
    When it is solved by spline-collocation
    Then cf against re_x matches the result "fine grid" within 5% for re_x from 8.1e3 to 2e6
    And points is 9 within 0

  @regression
  Scenario: The report's own eight elements, of case V, do only up to Re_x = 1e6
    Beyond that the first element spans the whole viscous sublayer. The report too finds that it must be halved there.

    Given length = 2
    And max-step = 0.04
    When it is solved by keller-box
    And the result is kept as "fine grid"
    Given mesh = 0.1, 0.1, 0.3, 0.5, 0.5, 0.5, 1, 1
    When it is solved by spline-collocation
    Then cf against re_x matches the result "fine grid" within 5% for re_x from 8.1e3 to 1e6
    And cf against re_x deviates from the result "fine grid" by 6% to 11% for re_x from 1.5e6 to 2e6

  Scenario: Hamming's method gives Gear's answer, for twenty times the work
    The mesh is that of case IV, with the report's boxcar weights. Both integrators hold a step's error to 1e-5, and
    add elements at slightly different places: allow 0.1%.

    Given length = 2
    And stations = 0.1, 0.2, 0.5, 1, 2
    And mesh = 0.1, 0.1, 0.2, 0.3, 0.4, 0.4, 0.5, 1, 1, 1
    And taper = 0
    When it is solved by spline-collocation
    And the result is kept as "Gear"
    Then evaluations is below 1000
    Given integrator = hamming
    When it is solved by spline-collocation
    Then cf against x matches the result "Gear" within 0.1%
    And evaluations is above 20000
