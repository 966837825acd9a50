@turbulent @transpiration
Feature: Turbulent layers with blowing and suction

  Each layer enters at the first measured station as that of a solid plate, so claims start at the second.

  Scenario: Andersen's plate with blowing
    The stated 6% on the blowing rate is 5% on theta, which blowing all but sets. With Cebeci's damping the skin
    friction falls too little, and the inner half of the profile is too fast.

    Given a boundary-layer flow with:
      | edge-velocity | 9.61    |
      | wall-velocity | 0.03604 |
      | viscosity     | 1.54e-5 |
      | start-x       | 0.0508  |
      | start-theta   | 0.001   |
      | length        | 2.286   |
    When it is solved
    Then theta matches "andersen-1972-blowing-stations" within 5% for x from 0.25 to 2.286
    And cf deviates from "andersen-1972-blowing-stations" by 7% to 29% for x from 0.25 to 2.286
    And u_over_ue against y matches "andersen-1972-blowing-profile" within 5% for y from 0.024 to 0.095
    And u_over_ue against y deviates from "andersen-1972-blowing-profile" by 4% to 35% for y from 0 to 0.022

  Scenario: Andersen's suction in a rising pressure
    Under this much suction cf is nearly twice the suction rate, so it gets that rate's stated 6%. The thicknesses are
    stated to 15%, and the model's layer outgrows that over the last third.

    Given a boundary-layer flow with:
      | edge-velocity | andersen-1972-suction-edge |
      | wall-velocity | andersen-1972-suction-edge |
      | viscosity     | 1.54e-5                    |
      | start-x       | 0.0508                     |
      | start-theta   | 0.00075                    |
      | length        | 2.286                      |
    When it is solved
    Then cf matches "andersen-1972-suction-stations" within 6% for x from 0.25 to 2.286
    And theta matches "andersen-1972-suction-stations" within 15% for x from 0.25 to 1.5
    And theta deviates from "andersen-1972-suction-stations" by 17% to 25% for x from 1.7 to 2.286
