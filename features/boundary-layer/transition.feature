@flat-plate @transition
Feature: Transition on the T3A plates

  The model does not predict where transition starts. Each case starts it at the station of least skin friction.
  Measured skin friction gets 5%, as on the turbulent plates; whatever lies outside that is a known deviation.

  Scenario: T3A, under 3% free-stream turbulence
    Free-stream turbulence raises the laminar skin friction ahead of transition, and the model knows nothing of it.
    Chen and Thyson's transition then rises too soon, and peaks too low.

    Given a boundary-layer flow with:
      | edge-velocity | 5.4     |
      | viscosity     | 1.5e-5  |
      | transition-re | 1.348e5 |
      | length        | 1.5     |
    When it is solved
    Then cf against re_x matches "ercoftac-t3a-cf" within 5% for re_x from 1.5e4 to 6.8e4
    And cf against re_x deviates from "ercoftac-t3a-cf" by -15% to -3% for re_x from 1e5 to 1.7e5
    And cf against re_x deviates from "ercoftac-t3a-cf" by 6% to 22% for re_x from 2e5 to 2.4e5
    And cf against re_x deviates from "ercoftac-t3a-cf" by -9% to -5% for re_x from 2.7e5 to 3.5e5
    And cf against re_x matches "ercoftac-t3a-cf" within 5% for re_x from 3.8e5 to 5.3e5

  Scenario: T3A-, where the layer stays laminar to Re_x = 1.4e6
    Only Re_x matters on a flat plate, so the speed and viscosity are nominal. The laminar points lie up to 6% below
    Blasius's law. The measured transition is far more gradual than Chen and Thyson's.

    Given a boundary-layer flow with:
      | edge-velocity | 1       |
      | viscosity     | 1e-6    |
      | transition-re | 1.443e6 |
      | length        | 2.1     |
    When it is solved
    Then cf against re_x deviates from "ercoftac-t3a-minus-cf" by 0.5% to 7% for re_x from 1.2e5 to 1.45e6
    And cf against re_x deviates from "ercoftac-t3a-minus-cf" by 30% to 240% for re_x from 1.5e6 to 2.03e6
